export default {
  skipProxyUrlNormalize: true,
  rewrites: () => [{ source: '/auth/:path*', destination: `${process.env.HALLPASS_URL}/:path*` }],
}
