import { type ChildProcess, execFile, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

export const NEO4J_VERSION = "5.26.30";
const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "authority-graph");
const JARS = join(CACHE, `neo4j-${NEO4J_VERSION}`);
const run = promisify(execFile);

type Settings = Readonly<Record<string, string>>;

interface LocalNeo4j {
  readonly address: string;
  readonly dataFolder: string;
  /** Settles when the server ends, for whatever reason. */
  ended(): Promise<unknown>;
  crashAndRestart(): Promise<void>;
  /** Ends the server and removes its data. */
  stop(): Promise<void>;
}

export function canRunLocalNeo4j(): boolean {
  const java = /version "(\d+)/.exec(String(spawnSync("java", ["-version"]).stderr))?.[1];
  return Number(java) >= 17 && (existsSync(JARS) || spawnSync("mvn", ["-version"]).status === 0);
}

/** A real, empty Neo4j Community server on loopback, run from its Maven artifact. Port 0 takes a free one. */
export async function startLocalNeo4j(port: number, password: string, more: Settings = {}): Promise<LocalNeo4j> {
  await fetchJars();
  const listen = `127.0.0.1:${await freePort(port)}`;
  const home = mkdtempSync(join(tmpdir(), "authority-graph-neo4j-"));
  const classPath = ["-cp", join(JARS, "*")];
  writeConfiguration(home, listen, more);
  await run("java", [...classPath, "org.neo4j.cli.AdminTool", "dbms", "set-initial-password", "--", password], {
    env: { ...process.env, NEO4J_HOME: home, NEO4J_CONF: join(home, "conf") },
  });

  let server = await launch(home, classPath).catch((error: unknown) => {
    rmSync(home, { recursive: true, force: true });
    throw error;
  });
  // There is nothing for a clean shutdown to save: the data is thrown away, or recovery is what is being tried.
  const kill = async (): Promise<void> => {
    server.child.kill("SIGKILL");
    await server.ended;
  };
  return {
    address: `bolt://${listen}`,
    dataFolder: join(home, "data", "databases"),
    ended: () => server.ended,
    async crashAndRestart() {
      await kill();
      server = await launch(home, classPath);
    },
    stop: () => kill().finally(() => rmSync(home, { recursive: true, force: true })),
  };
}

async function launch(home: string, classPath: string[]): Promise<{ child: ChildProcess; ended: Promise<unknown> }> {
  const child = spawn(
    "java",
    [
      ...["-Xms512m", `-Xmx${process.env.NEO4J_HEAP ?? "2g"}`, "-XX:+UseParallelGC", "-Dfile.encoding=UTF-8"],
      ...["java.nio", "java.io", "sun.nio.ch"].map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`),
      ...[...classPath, "org.neo4j.server.CommunityEntryPoint"],
      ...[`--home-dir=${home}`, `--config-dir=${join(home, "conf")}`, "--console-mode"],
    ],
    { stdio: ["ignore", "pipe", "pipe"] },
  );
  const ended = once(child, "exit");
  let output = "";
  await new Promise<void>((resolve, reject) => {
    const listener = (chunk: Buffer): void => {
      output = (output + chunk).slice(-4_000);
      if (output.includes("Started.")) resolve();
    };
    child.stdout.on("data", listener);
    child.stderr.on("data", listener);
    ended.then(() => reject(new Error(`Neo4j did not start:\n${output}`)), reject);
  });
  return { child, ended };
}

function writeConfiguration(home: string, listen: string, more: Settings): void {
  const settings = {
    "server.default_listen_address": "127.0.0.1",
    "server.bolt.enabled": true,
    "server.bolt.listen_address": listen,
    "server.bolt.advertised_address": listen,
    "server.http.enabled": false,
    "server.https.enabled": false,
    "dbms.usage_report.enabled": false,
    "server.bolt.telemetry.enabled": false,
    "client.allow_telemetry": false,
    "dbms.security.auth_minimum_password_length": 1,
    "server.memory.pagecache.size": process.env.NEO4J_PAGE_CACHE ?? "1g",
    "db.tx_log.preallocate": false,
    "db.tx_log.rotation.retention_policy": "keep_none",
    ...more,
  };
  mkdirSync(join(home, "conf"));
  writeFileSync(
    join(home, "conf", "neo4j.conf"),
    Object.entries(settings)
      .map(([name, value]) => `${name}=${value}\n`)
      .join(""),
  );
}

export async function freePort(wanted: number): Promise<number> {
  const probe = createServer().listen(wanted, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** Neo4j is under the GPL, so it is kept in the user's cache and never in the package. */
async function fetchJars(): Promise<void> {
  if (existsSync(JARS)) return;
  console.error(`Fetching Neo4j ${NEO4J_VERSION} with Maven into ${JARS}`);
  mkdirSync(CACHE, { recursive: true });
  const work = mkdtempSync(join(CACHE, "download-"));
  writeFileSync(
    join(work, "pom.xml"),
    `<project><modelVersion>4.0.0</modelVersion><groupId>local</groupId><artifactId>neo4j-jars</artifactId>
     <version>1</version><dependencies><dependency><groupId>org.neo4j</groupId><artifactId>neo4j</artifactId>
     <version>${NEO4J_VERSION}</version></dependency></dependencies></project>`,
  );
  try {
    await run("mvn", ["-q", "-B", "dependency:copy-dependencies", "-DincludeScope=runtime", "-DoutputDirectory=lib"], {
      cwd: work,
    });
    if (!existsSync(JARS)) renameSync(join(work, "lib"), JARS);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
