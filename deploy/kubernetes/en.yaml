apiVersion: apps/v1
kind: Deployment
metadata:
  name: rectoverso-en
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: rectoverso, app.kubernetes.io/component: en}
  # Its callers take some seconds to find a new pod.
  minReadySeconds: 10
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  template:
    metadata:
      labels: {app.kubernetes.io/name: rectoverso, app.kubernetes.io/component: en}
      annotations: {prometheus.io/scrape: "true", prometheus.io/port: "9090"}
    spec:
      automountServiceAccountToken: false
      # Kubernetes would set RECTOVERSO_* variables of its own, after the services' names.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 45
      securityContext:
        runAsNonRoot: true
        runAsUser: 65532
        runAsGroup: 65532
        fsGroup: 65532
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: rectoverso, app.kubernetes.io/component: en}
      containers:
        - name: en
          image: rectoverso
          args: [grammar, --lang, en]
          envFrom:
            - configMapRef: {name: rectoverso}
          env:
            - {name: RECTOVERSO_TLS_CLIENT_CA, value: /etc/rectoverso/tls/ca.crt}
          ports:
            - {name: grpc, containerPort: 50051}
            - {name: metrics, containerPort: 9090}
          # By HTTP, because the kubelet's gRPC probe cannot speak TLS.
          startupProbe:
            httpGet: {path: /livez, port: metrics}
            periodSeconds: 2
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /livez, port: metrics}
            timeoutSeconds: 5
          readinessProbe:
            httpGet: {path: /readyz, port: metrics}
            periodSeconds: 2
            timeoutSeconds: 5
          resources:
            requests: {cpu: "1", memory: 512Mi}
            limits: {cpu: "2", memory: 2Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tls, mountPath: /etc/rectoverso/tls, readOnly: true}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: tls, secret: {secretName: rectoverso-tls}}
        - {name: tmp, emptyDir: {sizeLimit: 64Mi}}
---
# Headless, so that the translator finds every replica and balances its calls among them.
apiVersion: v1
kind: Service
metadata:
  name: rectoverso-en
spec:
  clusterIP: None
  selector: {app.kubernetes.io/name: rectoverso, app.kubernetes.io/component: en}
  ports:
    - {name: grpc, port: 50051, targetPort: grpc}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: rectoverso-en
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: rectoverso-en}
  minReplicas: 2
  maxReplicas: 10
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 80}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: rectoverso-en
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: rectoverso, app.kubernetes.io/component: en}
