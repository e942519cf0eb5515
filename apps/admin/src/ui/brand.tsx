export const appName = 'Hallpass'

export function Brand() {
  return (
    <div className="brand">
      <svg className="logo" viewBox="0 0 24 24" aria-hidden="true">
        <rect width="24" height="24" rx="6" />
        <path
          d="M8 6.5v11M16 6.5v11M8 13.5l8-3"
          fill="none"
          stroke="#fff"
          strokeWidth="2.2"
          strokeLinecap="round"
        />
      </svg>
      Hallpass
    </div>
  )
}
