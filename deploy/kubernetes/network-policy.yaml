# Nothing gets in or out but what the policies below allow, and scrapes from "monitoring".
# To send traces, allow their collector here.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: rectoverso
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: rectoverso}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: monitoring}
      ports: [{port: 9090}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: rectoverso-back-ends
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: rectoverso}
    matchExpressions:
      - {key: app.kubernetes.io/component, operator: In, values: [en, fr, transfer]}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: rectoverso
              app.kubernetes.io/component: translator
      ports: [{port: 50051}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: rectoverso-translator
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: rectoverso, app.kubernetes.io/component: translator}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {rectoverso-client: "true"}
        - podSelector:
            matchLabels: {app.kubernetes.io/name: rectoverso, app.kubernetes.io/component: gateway}
      ports: [{port: 50051}]
  egress:
    - to:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: rectoverso}
            matchExpressions:
              - {key: app.kubernetes.io/component, operator: In, values: [en, fr, transfer]}
      ports: [{port: 50051}]
    - to:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: kube-system}
      ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: rectoverso-gateway
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: rectoverso, app.kubernetes.io/component: gateway}
  policyTypes: [Ingress, Egress]
  # Add your ingress controller here.
  ingress:
    - from:
        - podSelector:
            matchLabels: {rectoverso-client: "true"}
      ports: [{port: 5000}]
  egress:
    - to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: rectoverso
              app.kubernetes.io/component: translator
      ports: [{port: 50051}]
    - to:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: kube-system}
      ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
