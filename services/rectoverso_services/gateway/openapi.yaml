openapi: 3.1.0
info:
  title: rectoverso
  version: "0"  # The gateway puts in its own.
  description: >-
    English-French translation and paraphrase from reversible grammars. A sentence that is not
    understood is a result with a `status` and a `problem`, not an error. Every response has an
    `X-Request-Id` header, which repeats yours if you sent one.
  license: {name: MIT, identifier: MIT}
servers: [{url: "."}]
security: [{}, {bearer: []}]
tags:
  - name: rectoverso
    description: JSON in and out. Give an array of inputs, and the answer is an array of results.
  - name: LibreTranslate
    description: >-
      For LibreTranslate's clients. Parameters come as JSON, a form or a query string, and the
      token may come as `api_key`.
  - name: Operations
    description: For balancers and tools. These need no token.

paths:
  /v1/translate:
    post:
      tags: [rectoverso]
      operationId: translate
      summary: Translate running text or a document
      requestBody:
        required: true
        content:
          application/json:
            example: {text: I miss the black cat., source: en, target: fr, limit: 2}
            schema:
              type: object
              additionalProperties: false
              required: [text, source, target]
              properties:
                text: &text
                  description: Any number of sentences. The layout is kept.
                  type: [string, array]
                  items: &string {type: string}
                source: &source
                  description: "`auto` detects each text's language."
                  enum: [en, fr, auto]
                target:
                  description: "`auto`, with a source of `auto`, is the other language."
                  enum: [en, fr, auto]
                format:
                  description: Any but `text` is a document, and takes no `limit` or `explain`.
                  enum: [text, html, markdown, po, xliff, csv, tsv]
                  default: text
                limit: &limit
                  description: How many results to give, best first.
                  oneOf: [{type: integer, minimum: 1}, {const: all}]
                  default: 1
                verify:
                  description: Check that the output leads back to the source's form.
                  type: boolean
                  default: false
                explain: &explain
                  description: Give the forms, the costs and the rules used.
                  type: boolean
                  default: false
                domain: &domain
                  description: The domain pack.
                  enum: [general, weather, markets]
                  default: general
                formality: &formality
                  description: In French, vous or tu.
                  enum: [formal, informal]
                  default: formal
                typography: &typography
                  description: >-
                    Any of `curly`, `narrow`, `canadian`, `tight` and `plain`, with commas between.
                  type: string
                  default: standard
                glossary: &glossary
                  description: English terms, each with its French, or null to leave it as it is.
                  type: object
                  additionalProperties: {type: [string, "null"]}
      responses:
        "200":
          description: The translation.
          content:
            application/json:
              schema:
                oneOf:
                  - &translation {$ref: "#/components/schemas/Translation"}
                  - {type: array, items: *translation}
        default: &error {$ref: "#/components/responses/Error"}

  /v1/paraphrase:
    post:
      tags: [rectoverso]
      operationId: paraphrase
      summary: Say a text in other words
      requestBody:
        required: true
        content:
          application/json:
            example: {text: Mary gives Jack a black cat., language: en, limit: 5}
            schema:
              type: object
              additionalProperties: false
              required: [text, language]
              properties:
                text: *text
                language: &language {enum: [en, fr]}
                limit: {<<: *limit, default: 20}
                domain: *domain
                formality: *formality
                typography: *typography
                glossary: *glossary
      responses:
        "200":
          description: The wordings that share its meaning.
          content:
            application/json:
              schema:
                oneOf:
                  - &paraphrases {$ref: "#/components/schemas/Paraphrases"}
                  - {type: array, items: *paraphrases}
        default: *error

  /v1/round-trip:
    post:
      tags: [rectoverso]
      operationId: roundTrip
      summary: Translate there and back
      requestBody:
        required: true
        content:
          application/json:
            example: {text: The dog sleeps., source: en, target: fr}
            schema:
              type: object
              additionalProperties: false
              required: [text, source, target]
              properties:
                text: *text
                source: *language
                target: *language
                domain: *domain
                formality: *formality
                typography: *typography
                glossary: *glossary
      responses:
        "200":
          description: Both translations.
          content:
            application/json:
              schema:
                oneOf:
                  - &trip {$ref: "#/components/schemas/RoundTrip"}
                  - {type: array, items: *trip}
        default: *error

  /v1/parse:
    post:
      tags: [rectoverso]
      operationId: parse
      summary: Find the semantic forms of a sentence
      requestBody:
        required: true
        content:
          application/json:
            example: {text: The dog sleeps., language: en}
            schema:
              type: object
              additionalProperties: false
              required: [text, language]
              properties:
                text: {<<: *text, description: One sentence.}
                language: *language
                limit:
                  description: How many readings to give. 0 only counts the derivations.
                  oneOf: [{type: integer, minimum: 0}, {const: all}]
                  default: 1
                explain: *explain
                domain: *domain
                glossary: *glossary
      responses:
        "200":
          description: Its readings.
          content:
            application/json:
              schema:
                oneOf:
                  - &analysis {$ref: "#/components/schemas/Analysis"}
                  - {type: array, items: *analysis}
        default: *error

  /v1/generate:
    post:
      tags: [rectoverso]
      operationId: generate
      summary: Find the sentences of a semantic form
      requestBody:
        required: true
        content:
          application/json:
            example:
              form: "(d / dormir.v :tense present :ARG1 (c / chat.n :det def :number pl))"
              language: fr
            schema:
              type: object
              additionalProperties: false
              required: [form, language]
              properties:
                form: {<<: *text, description: A form in PENMAN notation.}
                language: *language
                limit: *limit
                domain: *domain
                formality: *formality
                typography: *typography
                glossary: *glossary
      responses:
        "200":
          description: Its sentences.
          content:
            application/json:
              schema:
                oneOf:
                  - &realisation {$ref: "#/components/schemas/Realisation"}
                  - {type: array, items: *realisation}
        default: *error

  /translate:
    post:
      tags: [LibreTranslate]
      operationId: libreTranslate
      summary: Translate text or HTML
      requestBody:
        content:
          application/json: &translate-body
            example: {q: The dog sleeps., source: auto, target: fr, alternatives: 2}
            schema:
              type: object
              required: [q, source, target]
              properties:
                q: &q {<<: *text, description: "A text, or an array of them."}
                source: *source
                target: *language
                format: {enum: [text, html], default: text}
                alternatives:
                  description: How many other translations to give, at most. HTML has none.
                  type: integer
                  default: 0
                api_key: &key {type: string, description: "The token, if the server needs one."}
                domain: *domain
                formality: *formality
                typography: *typography
          application/x-www-form-urlencoded: *translate-body
          multipart/form-data: *translate-body
      responses:
        "200":
          description: The translation. If `q` is an array, so is each field.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/LibreTranslation"}
        default: *error

  /detect:
    post:
      tags: [LibreTranslate]
      operationId: detect
      summary: Tell a text's language
      requestBody:
        content:
          application/json: &detect-body
            example: {q: Le chat dort dans la maison.}
            schema: {type: object, required: [q], properties: {q: *q, api_key: *key}}
          application/x-www-form-urlencoded: *detect-body
          multipart/form-data: *detect-body
      responses:
        "200":
          description: The likeliest language, which may be one that is not translated.
          content:
            application/json:
              schema: {type: array, items: &detection {$ref: "#/components/schemas/Detection"}}
        default: *error

  /languages:
    get:
      tags: [LibreTranslate]
      operationId: languages
      summary: List the languages
      security: []
      responses:
        "200":
          description: Each language, with those that it can be translated into.
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  required: [code, name, targets]
                  properties:
                    code: *string
                    name: *string
                    targets: &strings {type: array, items: *string}

  /frontend/settings:
    get:
      tags: [LibreTranslate]
      operationId: settings
      summary: Say what the server offers
      security: []
      responses:
        "200": &object
          description: LibreTranslate's settings, among them `keyRequired`.
          content: {application/json: {schema: {type: object}}}

  /health:
    get:
      tags: [Operations]
      operationId: health
      summary: Say whether a translator is serving
      security: []
      responses:
        "200": {<<: *object, description: It is. Otherwise the status is 503.}
        default: *error

  /openapi.json:
    get:
      tags: [Operations]
      operationId: openapi
      summary: Give this document
      security: []
      responses:
        "200": {<<: *object, description: The OpenAPI document.}

components:
  securitySchemes:
    bearer: {type: http, scheme: bearer}
  responses:
    Error:
      description: >-
        400: a mistake in the request, which `error` names. 401: no valid token. 403: a wrong
        `api_key`. 408: the body came too slowly. 413: too large. 415: not JSON. 429: overloaded.
        500 and 502: a fault in the gateway or the translator. 503: a service is missing.
        504: out of time.
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
  schemas:
    Translation:
      type: object
      additionalProperties: false
      required: [source, text, status, alternatives, unknown, truncated, sentences]
      properties:
        <<: &translated
          source: *string
          text: {type: string, description: The best translation. What has none is copied.}
          status:
            description: How much was understood. A text has the worst of its sentences'.
            enum: [complete, partial, untranslated]
          alternatives: {<<: *strings, description: "Other translations, best first."}
          unknown: &unknown {<<: *strings, description: The words that a lexicon lacks.}
          truncated: &truncated {type: boolean, description: A limit cut the results short.}
          round_trip: {type: boolean, description: "With `verify`: the output leads back."}
          problem: &problem {type: string, description: "What went wrong, for people to read."}
        language: {type: string, description: "With a source of `auto`: the one detected."}
        confidence: {type: number, description: From 0 to 1.}
        sentences: {type: array, items: {$ref: "#/components/schemas/Sentence"}}
    Sentence:
      type: object
      additionalProperties: false
      required: [source, text, status, alternatives, unknown, truncated]
      properties:
        <<: *translated
        failed_stage: {enum: [parse, transfer, generate]}
        explanation: {$ref: "#/components/schemas/Explanation"}
    Explanation:
      description: With `explain`, what each stage chose, as far as the sentence got.
      type: object
      additionalProperties: false
      required: [parse]
      properties:
        parse: &reading {$ref: "#/components/schemas/Reading"}
        transfer: *reading
        links: {type: array, items: {$ref: "#/components/schemas/Link"}}
        generate: {type: object, description: "The sentence's `text`, `cost` and `trace`."}
    Reading:
      type: object
      additionalProperties: false
      required: [form, cost, nodes]
      properties:
        form: {type: string, description: In PENMAN notation.}
        cost: &cost {type: number, description: Lower is better.}
        nodes:
          description: The same form as a table. The first node is the root.
          type: array
          items: {$ref: "#/components/schemas/Node"}
        trace: {<<: *strings, description: "With `explain`: the rules and entries used."}
    Node:
      type: object
      additionalProperties: false
      required: [concept, attributes, edges]
      properties:
        concept: {type: string, description: "A word sense, a name in its quotes, or a number."}
        attributes:
          description: Each has a `name` and a `value`.
          type: array
          items: {type: object, properties: {name: *string, value: *string}}
        edges:
          description: Each has a `role`, and as `target` the index of a node.
          type: array
          items: {type: object, properties: {role: *string, target: {type: integer}}}
    Link:
      description: A transfer entry, and the nodes that it joins.
      type: object
      additionalProperties: false
      required: [source, target, source_nodes, target_nodes]
      properties:
        source: &side {type: string, description: "A concept, or a rule's pattern."}
        target: *side
        source_nodes: &indexes {type: array, items: {type: integer}}
        target_nodes: *indexes
        place: {type: string, description: Its file and line. A copied node has none.}
        cost: *cost
    Paraphrases:
      type: object
      additionalProperties: false
      required: [source, paraphrases, truncated, unknown]
      properties:
        source: *string
        paraphrases: {<<: *strings, description: "Best first, the source's own among them."}
        truncated: *truncated
        unknown: *unknown
        problem: *problem
    RoundTrip:
      type: object
      additionalProperties: false
      required: [there, back, form_kept]
      properties:
        there: *translation
        back: *translation
        form_kept: {type: boolean, description: The translation leads back to the source's form.}
    Analysis:
      type: object
      additionalProperties: false
      required: [source, count, readings, truncated, unknown]
      properties:
        source: *string
        count: {type: integer, description: The derivations. It can pass 64 bits.}
        readings: {type: array, items: *reading}
        truncated: *truncated
        unknown: *unknown
        problem: *problem
    Realisation:
      type: object
      additionalProperties: false
      required: [sentences, truncated]
      properties: {sentences: *strings, truncated: *truncated, problem: *problem}
    LibreTranslation:
      type: object
      additionalProperties: false
      required: [translatedText]
      properties:
        translatedText: {type: [string, array], items: *string}
        detectedLanguage:
          description: With a source of `auto`.
          oneOf: [*detection, {type: array, items: *detection}]
        alternatives: {type: array, items: {oneOf: [*string, *strings]}}
    Detection:
      type: object
      additionalProperties: false
      required: [confidence, language]
      properties:
        confidence: {type: number, minimum: 0, maximum: 100, description: From 0 to 100.}
        language: {type: string, description: An ISO 639-1 code.}
    Error:
      type: object
      additionalProperties: false
      required: [error, request_id]
      properties:
        error: *string
        request_id: {type: string, description: Every service logs the request under it.}
