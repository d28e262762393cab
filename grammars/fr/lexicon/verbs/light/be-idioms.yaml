format: 1

verbs:
  être (d'avis): que particle:d'avis state
  être (originaire): pp:de particle:originaire state
  (y) être (pour quelque chose): intr particle:pour_quelque_chose with_y state
  être (égal): dat particle:égal state
