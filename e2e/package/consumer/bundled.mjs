// An app for a bundler, which unlike import.mjs has no top-level await.
import express from 'express'
import { createHallpass } from 'hallpass'
import revoke from './revoke.cjs'

if (process.env.USERS) createHallpass({ database: process.env.DATABASE_URL, users: process.env.USERS })
else revoke(express, { createHallpass })
