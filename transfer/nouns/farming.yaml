# English and French nouns: farming.
format: 1

nouns:
  agriculture: agriculture
  barn: grange
  bull: taureau
  calf: veau
  chicken: poulet
  corn: maïs
  cow: vache
  donkey: âne
  duck: canard
  farm: ferme
  farmer: fermier, agriculteur, fermière
  fence: clôture
  field: champ, domaine, terrain
  goat: chèvre
  goose: oie
  harvest, crop: récolte
  hay: foin
  hen: poule
  herd: troupeau
  hog, pork: porc
  horse: cheval
  lamb: agneau
  pig: cochon
  rooster: coq
  seed: graine
  sheep: mouton
  tractor: tracteur
  wheat: blé
