import { delimiter } from 'node:path'

/** The supported versions of Node besides the one that runs the tests, oldest first. `.ci/run` installs them. */
export const otherNodes = process.env.TEST_NODES?.split(delimiter).filter(Boolean) ?? []

if (process.env.CI && otherNodes.length === 0) throw new Error('TEST_NODES is not set, and CI skips no test.')
