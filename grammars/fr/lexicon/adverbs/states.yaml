# Fixed phrases for the state that a person or a thing is in.
format: 1

adverbs:
  au point mort: where
  au pouvoir: where
  au repos: where
  au septième ciel: where
  aux aguets: {is: where, cost: 0.6}
  aux anges: where
  aux commandes: {is: where, cost: 0.6}
  contraire au règlement: where
  contraire à la loi: where
  d'astreinte: where
  dans l'erreur: {is: where, cost: 1}
  dans la légalité: where
  dans la même galère: where
  dans le coma: where
  dans le doute: where
  dans le déni: where
  dans le même bateau: where
  dans le passage: {is: where, cost: 0.6}
  dans le rouge: {is: where, cost: 1}
  dans une impasse: where
  de garde: where
  de saison: where
  en alerte: where
  en arrêt maladie: where
  en augmentation: where
  en baisse: where
  en bonne forme: where
  en bons termes: where
  en captivité: where
  en cavale: where
  en congé de maternité: where
  en congé maladie: where
  en croisière: where
  en deuil: where
  en discussion: where
  en déclin: where
  en désaccord: where
  en détention: where
  en détresse: where
  en exil: where
  en exposition: where
  en fonction: {is: where, cost: 0.6}
  en fuite: where
  en garde à vue: where
  en haillons: where
  en hausse: where
  en lambeaux: where
  en liberté: where
  en liberté conditionnelle: where
  en mauvais termes: where
  en mauvaise santé: where
  en morceaux: where
  en mouvement: where
  en orbite: where
  en panique: where
  en parfait état: where
  en parfaite santé: where
  en pause: where
  en pique-nique: where
  en pièces: where
  en pleine forme: where
  en pyjama: where
  en péril: where
  en question: where
  en randonnée: where
  en repos: where
  en rupture de stock: where
  en réparation: where
  en réunion: where
  en soins intensifs: where
  en suspens: where
  en tort: {is: where, cost: 1}
  en tournée: where
  en transit: where
  en uniforme: where
  en veine: where
  en vigueur: where
  en vol: where
  en voyage: where
  en voyage d'affaires: where
  en état de marche: where
  entre de bonnes mains: where
  hors contexte: where h
  hors de danger: where h
  hors du commun: where h
  irréparable: where
  mal en point: where
  patraque: where
  sous caution:
  sous clé: where
  sous garantie: where
  sous serment: where
  sous surveillance: where
  sur la bonne voie: where
  sur la défensive: where
  sur la mauvaise voie: where
  sur la même longueur d'onde: where
  sur le qui-vive: where
  tout nu: where
  à l'affût: {is: where, cost: 0.6}
  à l'ordre du jour: where
  à l'étude: where
  à ma disposition: where
  à poil: where
  à ta disposition: where
  à votre disposition: where
