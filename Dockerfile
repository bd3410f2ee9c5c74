FROM node:22-bookworm AS build
WORKDIR /app
COPY . .
RUN npm ci && npm prune --omit=dev

FROM node:22-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY schema schema
COPY migrations migrations
COPY tables tables
COPY seed seed
RUN mkdir /data && chown node /data
USER node
ENV AUTHORITY_GRAPH_STORE=/data/authority-graph.db AUTHORITY_GRAPH_FILES=/data/files
EXPOSE 4000
ENTRYPOINT ["node", "dist/cli/main.js"]
CMD ["serve", "--host", "0.0.0.0"]
