# kubectl apply -k deploy/kubernetes, after making the two secrets that docs/operations.md lists.
# These files have been checked against the API's schemas, and have not been run on a cluster.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - settings.yaml
  - en.yaml
  - fr.yaml
  - transfer.yaml
  - translator.yaml
  - gateway.yaml
  - network-policy.yaml
images:
  - {name: rectoverso, newName: registry.example.com/rectoverso, newTag: 0.1.0}
