// Runs a plate on a gateway, then follows a stored job: node run.js HOST:PORT [THICKNESS_M]
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import grpc from "@grpc/grpc-js";
import protoLoader from "@grpc/proto-loader";

const [address = "127.0.0.1:50051", thickness = "0.15"] = process.argv.slice(2);

const definition = protoLoader.loadSync("cisterna/v1/engine.proto", {
  includeDirs: [fileURLToPath(new URL("../../proto", import.meta.url))],
  // Without it the fields are in camelCase, and one in snake_case is silently dropped.
  keepCase: true,
  enums: String,
  defaults: true,
});
const { EngineService } = grpc.loadPackageDefinition(definition).cisterna.v1;
const engine = new EngineService(address, grpc.credentials.createInsecure(), {
  "grpc.max_receive_message_length": -1,
});

const metadata = new grpc.Metadata();
if (process.env.CISTERNA_API_KEY) {
  metadata.set("authorization", `Bearer ${process.env.CISTERNA_API_KEY}`);
}
const call = (method, request) =>
  promisify(engine[method]).call(engine, request, metadata, { deadline: Date.now() + 60_000 });

const analysis = {
  label: "Clamped square",
  plate: {
    length_x_m: 4,
    length_y_m: 4,
    thickness_m: Number(thickness),
    concrete: { fck_mpa: 30, poisson_ratio: 0.3 },
    edges: { x0: "EDGE_CLAMPED", x1: "EDGE_CLAMPED", y0: "EDGE_CLAMPED", y1: "EDGE_CLAMPED" },
    pressures: [{ start_kpa: 10 }],
  },
};

try {
  const { result } = await call("Run", { analysis });
  console.log(`edge moment: ${result.plate.panel.mx_knm_m.start.toFixed(2)} kNm/m`);
  for (const { code, message } of result.warnings) console.log(`warning ${code}: ${message}`);

  const { job } = await call("SubmitJob", { analysis });
  for await (const update of engine.WatchJob({ id: job.id }, metadata)) {
    console.log(update.job.state);
  }
} catch (error) {
  console.error(`${grpc.status[error.code]}: ${error.details ?? error.message}`);
  process.exitCode = 1;
} finally {
  engine.close();
}
