FROM node:24-bookworm-slim AS build
WORKDIR /app
COPY . .
RUN node scripts/run.mjs build
# Keep only what the server needs, at the lockfile's versions. Express is a peer of the package, so it
# comes from apps/api, hoisted to where the bundle looks.
RUN rm -rf node_modules apps/*/node_modules \
  && .cache/pnpm@*/node_modules/.bin/pnpm install --frozen-lockfile --ignore-scripts --prod \
    --filter hallpass --filter @hallpass/api --config.public-hoist-pattern=express

FROM node:24-bookworm-slim
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000
WORKDIR /app
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
RUN chmod +x dist/cli.mjs && ln -s /app/dist/cli.mjs /usr/local/bin/hallpass
USER node
EXPOSE 3000
HEALTHCHECK --interval=5s --timeout=5s --start-period=30s \
  CMD node -e "fetch('http://127.0.0.1:' + process.env.PORT + '/readyz').then((answer) => process.exit(answer.ok ? 0 : 1))"
ENTRYPOINT ["hallpass"]
CMD ["serve"]
