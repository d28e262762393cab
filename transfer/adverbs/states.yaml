# Fixed phrases for the state that a person or a thing is in.
format: 1

adverbs:
  against the law: contraire à la loi
  against the rules: contraire au règlement
  at a dead end: dans une impasse
  at a standstill: au point mort
  at large: {fr: en liberté, mainly: en-fr}
  at my disposal: à ma disposition
  at odds: en désaccord
  at rest: au repos
  at risk: {fr: en danger.adj, mainly: en-fr}
  at your disposal: [à votre disposition, {fr: à ta disposition, mainly: fr-en}]
  beyond repair: irréparable
  in a coma: dans le coma
  in a meeting: en réunion
  in a panic: en panique
  in bad health: {fr: en mauvaise santé, mainly: en-fr}
  in bad shape: mal en point
  in captivity: en captivité
  in command: aux commandes
  in control: {fr: aux commandes, mainly: en-fr}
  in custody: [en garde à vue, {fr: en détention, mainly: fr-en}]
  in decline: {fr: en baisse, mainly: en-fr}
  in denial: dans le déni
  in distress: en détresse
  in doubt: dans le doute
  in effect: en vigueur
  in exile: en exil
  in flight: en vol
  in force: {fr: en vigueur, mainly: en-fr}
  in good hands: entre de bonnes mains
  in good shape: [en pleine forme, {fr: en bonne forme, mainly: fr-en}]
  in good spirits: {fr: de bonne humeur.adj, mainly: en-fr}
  in great shape: {fr: en pleine forme, mainly: en-fr}
  in high spirits: {fr: de bonne humeur.adj, mainly: en-fr}
  in intensive care: en soins intensifs
  in jeopardy: en péril
  in luck: en veine
  in motion: en mouvement
  in mourning: en deuil
  in my way: {fr: dans le passage, mainly: en-fr}
  in office: en fonction
  in orbit: en orbite
  in pajamas: en pyjama
  in perfect condition: en parfait état
  in perfect health: en parfaite santé
  in pieces: [en morceaux, {fr: en pièces, mainly: fr-en}]
  in poor health: en mauvaise santé
  in power: au pouvoir
  in question: en question
  in rags: en haillons
  in season: de saison
  in seventh heaven: {fr: aux anges, mainly: en-fr}
  in shreds: en lambeaux
  in tatters: {fr: en lambeaux, mainly: en-fr}
  in the nude: [à poil, {fr: tout nu, mainly: fr-en}]
  in the red: dans le rouge
  in the same boat: [dans le même bateau, {fr: dans la même galère, mainly: fr-en}]
  in the way: dans le passage
  in the wrong: [en tort, {fr: dans l'erreur, mainly: fr-en}]
  in transit: en transit
  in uniform: en uniforme
  in working order: en état de marche
  in your way: {fr: dans le passage, mainly: en-fr}
  off duty: en repos
  on a break: en pause
  on a business trip: en voyage d'affaires
  on a cruise: en croisière
  on a hike: en randonnée
  on a journey: {fr: en voyage, mainly: en-fr}
  on a picnic: en pique-nique
  on a trip: en voyage
  on alert: en alerte
  on bad terms: en mauvais termes
  on bail: sous caution
  on break: {fr: en pause, mainly: en-fr}
  on call: [de garde, {fr: d'astreinte, mainly: fr-en}]
  on cloud nine: [aux anges, {fr: au septième ciel, mainly: fr-en}]
  on display: en exposition
  on good terms: en bons termes
  on guard: sur le qui-vive
  on his guard: {fr: sur le qui-vive, mainly: en-fr}
  on hold: en suspens
  on maternity leave: en congé de maternité
  on my guard: {fr: sur le qui-vive, mainly: en-fr}
  on parole: en liberté conditionnelle
  on sick leave: [en congé maladie, {fr: en arrêt maladie, mainly: fr-en}]
  on the agenda: à l'ordre du jour
  on the decline: [en baisse, {fr: en déclin, mainly: fr-en}]
  on the defensive: sur la défensive
  on the increase: {fr: en hausse, mainly: en-fr}
  on the lookout: [à l'affût, {fr: aux aguets, mainly: fr-en}]
  on the loose: en liberté
  on the right track: sur la bonne voie
  on the rise: [en hausse, {fr: en augmentation, mainly: fr-en}]
  on the run: [en fuite, {fr: en cavale, mainly: fr-en}]
  on the same page: {fr: sur la même longueur d'onde, mainly: en-fr}
  on the same wavelength: sur la même longueur d'onde
  on the wrong track: sur la mauvaise voie
  on tour: en tournée
  on your guard: {fr: sur le qui-vive, mainly: en-fr}
  out of context: hors contexte
  out of danger: hors de danger
  out of service: {fr: hors service.adj, mainly: en-fr}
  out of stock: en rupture de stock
  out of the ordinary: hors du commun
  to pieces: {fr: en morceaux, mainly: en-fr}
  under consideration: à l'étude
  under discussion: en discussion
  under lock and key: sous clé
  under oath: sous serment
  under repair: en réparation
  under review: {fr: à l'étude, mainly: en-fr}
  under surveillance: sous surveillance
  under the weather: patraque
  under warranty: sous garantie
  within the law: dans la légalité
