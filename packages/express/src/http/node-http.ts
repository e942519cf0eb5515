/** Import only types from `node:http`: importing a value loads Node's whole fetch client, which slows every start. */
export const http = process.getBuiltinModule('node:http')
