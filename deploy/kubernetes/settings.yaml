apiVersion: v1
kind: ConfigMap
metadata:
  name: rectoverso
data:
  RECTOVERSO_PROCESSES: auto
  RECTOVERSO_METRICS_PORT: "9090"
  # A pod goes on getting calls until DNS, and those who cache it, have dropped it.
  RECTOVERSO_DRAIN_SECONDS: "10"
  RECTOVERSO_GRACE_SECONDS: "25"
  RECTOVERSO_TLS_CERT: /etc/rectoverso/tls/tls.crt
  RECTOVERSO_TLS_KEY: /etc/rectoverso/tls/tls.key
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: rectoverso-translator
data:
  RECTOVERSO_EN: rectoverso-en:50051
  RECTOVERSO_FR: rectoverso-fr:50051
  RECTOVERSO_TRANSFER: rectoverso-transfer:50051
  RECTOVERSO_TLS_CA: /etc/rectoverso/tls/ca.crt
  RECTOVERSO_TOKEN_FILE: /etc/rectoverso/tokens/tokens
  # Tighter than the defaults, which suit a caller who is trusted.
  RECTOVERSO_MAX_SECONDS: "120"
  RECTOVERSO_MAX_MESSAGE_BYTES: "4194304"
  RECTOVERSO_MAX_BATCH: "512"
  RECTOVERSO_MAX_SENTENCE_CHARACTERS: "10000"
  RECTOVERSO_MAX_FORM_NODES: "1000"
  RECTOVERSO_MAX_FORM_DEPTH: "100"
  RECTOVERSO_MAX_RESULTS: "100"
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: rectoverso-gateway
data:
  RECTOVERSO_HTTP_PORT: "5000"
  RECTOVERSO_TRANSLATOR: rectoverso-translator:50051
  RECTOVERSO_TLS_CA: /etc/rectoverso/tls/ca.crt
  RECTOVERSO_TOKEN_FILE: /etc/rectoverso/tokens/tokens
