import { once } from "node:events";
import { createServer } from "node:http";
import { canRunLocalNeo4j, NEO4J_VERSION, startLocalNeo4j } from "../../scripts/local-neo4j.ts";

const PASSWORD = "only-for-tests";
const SKIPPED =
  "Neo4j was SKIPPED: only SQLite was tested. To test both, set NEO4J_TEST_URI, start Docker, or install Java 17 and Maven.";

export default async function setup(project) {
  const server = await findServer();
  if (!server && process.env.CI) throw new Error(`CI may not skip a store. ${SKIPPED}`);
  // A test asks here for the server to be killed and started again.
  const crasher =
    server?.crashAndRestart && createServer((_, reply) => server.crashAndRestart().then(() => reply.end()));
  if (crasher) await once(crasher.listen(0, "127.0.0.1").unref(), "listening");
  const crashUrl = crasher && `http://127.0.0.1:${crasher.address().port}`;
  project.provide("neo4j", server && { address: server.address, password: server.password, crashUrl });
  return () => (server ? server.stop?.() : console.warn(`\n${SKIPPED}\n`));
}

async function findServer() {
  const address = process.env.NEO4J_TEST_URI;
  if (address) return { address, password: process.env.NEO4J_PASSWORD ?? "" };
  if (await dockerRuns()) return startContainer();
  // A server that lives for minutes spends more on the optimising compiler than it gains.
  process.env.JDK_JAVA_OPTIONS ??= "-XX:TieredStopAtLevel=1";
  // Each test fills the database anew, and Neo4j would plan every query again for that.
  const settings = { "dbms.cypher.min_replan_interval": "1h" };
  return canRunLocalNeo4j() ? { ...(await startLocalNeo4j(0, PASSWORD, settings)), password: PASSWORD } : null;
}

async function dockerRuns() {
  const { getContainerRuntimeClient } = await import("testcontainers");
  return getContainerRuntimeClient().then(
    () => true,
    () => false,
  );
}

async function startContainer() {
  const { Neo4jContainer } = await import("@testcontainers/neo4j");
  class LoopbackContainer extends Neo4jContainer {
    async beforeContainerCreated() {
      for (const bindings of Object.values(this.hostConfig.PortBindings ?? {})) {
        for (const binding of bindings) binding.HostIp = "127.0.0.1";
      }
    }
  }
  const container = await new LoopbackContainer(`neo4j:${NEO4J_VERSION}-community`)
    .withPassword(PASSWORD)
    .withEnvironment({ NEO4J_dbms_usage__report_enabled: "false" })
    .start();
  return { address: container.getBoltUri(), password: PASSWORD, stop: () => container.stop() };
}
