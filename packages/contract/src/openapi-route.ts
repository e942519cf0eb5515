import { defineRoutes } from './route.ts'

export const openApiRoutes = defineRoutes({
  'GET /openapi.json': {
    summary: "Get this API's OpenAPI 3.1 document",
    access: 'public',
    produces: ['application/json'],
  },
})
