# English and French names: countries.
format: 1

names:
  Afghanistan: Afghanistan
  Albania: Albanie
  Algeria: Algérie
  Angola: Angola
  Argentina: Argentine
  Armenia: Arménie
  Australia: Australie
  Austria: Autriche
  Bahamas: Bahamas
  Bangladesh: Bangladesh
  Belarus: Biélorussie
  Belgium: Belgique
  Bolivia: Bolivie
  Bosnia: Bosnie
  Brazil: Brésil
  Bulgaria: Bulgarie
  Burma: Birmanie
  Cambodia: Cambodge
  Cameroon: Cameroun
  Canada: Canada
  Chad: Tchad
  Chile: Chili
  China: Chine
  Colombia: Colombie
  Congo: Congo
  Costa Rica: Costa Rica
  Croatia: Croatie
  Cuba: Cuba
  Cyprus: Chypre
  Czech Republic: République tchèque
  Denmark: Danemark
  Ecuador: Équateur
  Egypt: Égypte
  England: Angleterre
  Estonia: Estonie
  Ethiopia: Éthiopie
  Finland: Finlande
  France: France
  Georgia: Géorgie
  Germany: Allemagne
  Ghana: Ghana
  Great Britain, Britain: Grande-Bretagne
  Greece: Grèce
  Greenland: Groenland
  Guatemala: Guatemala
  Guinea: Guinée
  Haiti: Haïti
  Holland: Hollande
  Hungary: Hongrie
  Iceland: Islande
  India: Inde
  Indonesia: Indonésie
  Iran: Iran
  Iraq: Irak
  Ireland: Irlande
  Israel: Israël
  Italy: Italie
  Ivory Coast: Côte d'Ivoire
  Jamaica: Jamaïque
  Japan: Japon
  Kazakhstan: Kazakhstan
  Kenya: Kenya
  Korea: Corée
  Kuwait: Koweït
  Laos: Laos
  Latvia: Lettonie
  Lebanon: Liban
  Libya: Libye
  Lithuania: Lituanie
  Luxembourg: Luxembourg
  Madagascar: Madagascar
  Malaysia: Malaisie
  Mali: Mali
  Malta: Malte
  Mexico: Mexique
  Monaco: Monaco
  Mongolia: Mongolie
  Morocco: Maroc
  Namibia: Namibie
  Nepal: Népal
  Netherlands: Pays-Bas
  New Zealand: Nouvelle-Zélande
  Nicaragua: Nicaragua
  Niger: Niger
  Nigeria: Nigeria
  North Korea: Corée du Nord
  Northern Ireland: Irlande du Nord
  Norway: Norvège
  Pakistan: Pakistan
  Palestine: Palestine
  Panama: Panama
  Paraguay: Paraguay
  Peru: Pérou
  Philippines: Philippines
  Poland: Pologne
  Portugal: Portugal
  Qatar: Qatar
  Romania: Roumanie
  Russia: Russie
  Rwanda: Rwanda
  Saudi Arabia: Arabie saoudite
  Scotland: Écosse
  Senegal: Sénégal
  Serbia: Serbie
  Singapore: Singapour
  Slovakia: Slovaquie
  Slovenia: Slovénie
  Somalia: Somalie
  South Africa: Afrique du Sud
  South Korea: Corée du Sud
  Soviet Union: Union soviétique
  Spain: Espagne
  Sri Lanka: Sri Lanka
  Sudan: Soudan
  Sweden: Suède
  Switzerland: Suisse
  Syria: Syrie
  Taiwan: Taïwan
  Tanzania: Tanzanie
  Thailand: Thaïlande
  Tunisia: Tunisie
  Turkey: Turquie
  Uganda: Ouganda
  Ukraine: Ukraine
  United Kingdom: Royaume-Uni
  United States: États-Unis
  United States of America: États-Unis d'Amérique
  Uruguay: Uruguay
  USSR: URSS
  Uzbekistan: Ouzbékistan
  Vatican: Vatican
  Venezuela: Venezuela
  Vietnam: Vietnam
  Wales: pays de Galles
  Yemen: Yémen
  Yugoslavia: Yougoslavie
  Zambia: Zambie
  Zimbabwe: Zimbabwe
