// A client made from the protos alone.
//     npm install
//     node translate.js 127.0.0.1:50051 en fr "The dog sleeps."    one call
//     node translate.js 127.0.0.1:50051 en fr < book.txt           a stream
import { fileURLToPath } from "node:url";
import { pipeline } from "node:stream/promises";
import { promisify } from "node:util";

import grpc from "@grpc/grpc-js";
import protoLoader from "@grpc/proto-loader";

const definition = protoLoader.loadSync("rectoverso/v1/translator.proto", {
  includeDirs: [fileURLToPath(new URL("../../protos", import.meta.url))],
  defaults: true,
  enums: String,
});
const { TranslatorService } = grpc.loadPackageDefinition(definition).rectoverso.v1;

const [address, sourceLanguage, targetLanguage, ...texts] = process.argv.slice(2);
const translator = new TranslatorService(address, grpc.credentials.createInsecure(), {
  "grpc.enable_http_proxy": 0,
});
const metadata = new grpc.Metadata();
if (process.env.RECTOVERSO_TOKEN) {
  metadata.set("authorization", `Bearer ${process.env.RECTOVERSO_TOKEN}`);
}

async function translateArguments() {
  const translate = promisify(translator.translate.bind(translator));
  const request = { texts, sourceLanguage, targetLanguage };
  const response = await translate(request, metadata, { deadline: Date.now() + 600_000 });
  for (const { status, text } of response.translations) {
    console.log(`${status}\t${text}`);
  }
}

async function translateInput() {
  await pipeline(
    process.stdin.setEncoding("utf8"),
    async function* (chunks) {
      for await (const text of chunks) yield { text, sourceLanguage, targetLanguage };
    },
    translator.translateStream(metadata),
    async function* (responses) {
      for await (const { translation } of responses) yield translation.text;
    },
    process.stdout,
  );
}

try {
  await (texts.length ? translateArguments() : translateInput());
} catch (error) {
  console.error(error.details ? `${grpc.status[error.code]}: ${error.details}` : error.message);
  process.exitCode = 2;
} finally {
  translator.close();
}
