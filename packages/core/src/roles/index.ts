export { listRoles } from './list.ts'
export { createRole, deleteRole, updateRole } from './manage.ts'
