/** Marks a request that no person made, such as a page's polling. It does not count as activity. */
export const passiveHeader = 'x-hallpass-passive'

export const refreshedTokenHeader = 'x-refreshed-token'

/** Where csurf and its kind look for their token. A GET with the value `fetch` gets that token in its response. */
export const csrfTokenHeader = 'x-csrf-token'
