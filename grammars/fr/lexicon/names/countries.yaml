# French names: countries.
format: 1

names:
  Afghanistan: m the en place
  Afrique du Sud: f the en place
  Albanie: f the en place
  Algérie: f the en place
  Allemagne: f the en place
  Angleterre: f the en place
  Angola: m the en place
  Arabie saoudite: f the en place
  Argentine: f the en place
  Arménie: f the en place
  Australie: f the en place
  Autriche: f the en place
  Bahamas: f pl the place
  Bangladesh: m the place
  Belgique: f the en place
  Biélorussie: f the en place
  Birmanie: f the en place
  Bolivie: f the en place
  Bosnie: f the en place
  Brésil: m the place
  Bulgarie: f the en place
  Cambodge: m the place
  Cameroun: m the place
  Canada: m the place
  Chili: m the place
  Chine: f the en place
  Chypre: m place
  Colombie: f the en place
  Congo: m the place
  Corée: f the en place
  Corée du Nord: f the en place
  Corée du Sud: f the en place
  Costa Rica: m the place
  Côte d'Ivoire: f the en place
  Croatie: f the en place
  Cuba: m place
  Danemark: m the place
  Écosse: f the en place
  Égypte: f the en place
  Équateur: m the en place
  Espagne: f the en place
  Estonie: f the en place
  États-Unis: {is: m pl the place, also: [Etats-Unis, USA]}
  États-Unis d'Amérique: m pl the place
  Éthiopie: f the en place
  Finlande: f the en place
  France: f the en place
  Géorgie: f the en place
  Ghana: m the place
  Grande-Bretagne: f the en place
  Grèce: f the en place
  Groenland: m the place
  Guatemala: m the place
  Guinée: f the en place
  Haïti: m en place
  Hollande: f the en h place
  Hongrie: f the en h place
  Inde: f the en place
  Indonésie: f the en place
  Irak: {is: m the en place, also: [Iraq]}
  Iran: m the en place
  Irlande: f the en place
  Irlande du Nord: f the en place
  Islande: f the en place
  Israël: m en place
  Italie: f the en place
  Jamaïque: f the en place
  Japon: m the place
  Kazakhstan: m the place
  Kenya: m the place
  Koweït: m the place
  Laos: m the place
  Lettonie: f the en place
  Liban: m the place
  Libye: f the en place
  Lituanie: f the en place
  Luxembourg: m the place
  Madagascar: m place
  Malaisie: f the en place
  Mali: m the place
  Malte: m place
  Maroc: m the place
  Mexique: m the place
  Monaco: m place
  Mongolie: f the en place
  Namibie: f the en place
  Népal: m the place
  Nicaragua: m the place
  Niger: m the place
  Nigeria: m the place
  Norvège: f the en place
  Nouvelle-Zélande: f the en place
  Ouganda: m the en place
  Ouzbékistan: m the en place
  Pakistan: m the place
  Palestine: f the en place
  Panama: m the place
  Paraguay: m the place
  pays de Galles: {is: m the place, also: [Pays de Galles]}
  Pays-Bas: m pl the place
  Pérou: m the place
  Philippines: f pl the place
  Pologne: f the en place
  Portugal: m the place
  Qatar: m the place
  République tchèque: f the en place
  Roumanie: f the en place
  Royaume-Uni: m the place
  Russie: f the en place
  Rwanda: m the place
  Sénégal: m the place
  Serbie: f the en place
  Singapour: m place
  Slovaquie: f the en place
  Slovénie: f the en place
  Somalie: f the en place
  Soudan: m the place
  Sri Lanka: m the place
  Suède: f the en place
  Suisse: f the en place
  Syrie: f the en place
  Taïwan: m place
  Tanzanie: f the en place
  Tchad: m the place
  Thaïlande: f the en place
  Tunisie: f the en place
  Turquie: f the en place
  Ukraine: f the en place
  Union soviétique: f the en place
  URSS: f the en place
  Uruguay: m the en place
  Vatican: m the place
  Venezuela: m the place
  Vietnam: m the place
  Yémen: m the place
  Yougoslavie: f the en place
  Zambie: f the en place
  Zimbabwe: m the place
