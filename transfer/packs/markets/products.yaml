# Market reports: meat, dairy products and other commodities.
format: 1

nouns:
  meat.mk: viande.mk
  red meat.mk: viande rouge.mk
  beef.mk: bœuf.mk
  pork.mk: viande de porc.mk
  veal.mk: viande de veau.mk
  mutton.mk: viande de mouton.mk
  broiler meat.mk: viande de poulet.mk
  boxed beef.mk: bœuf en caisse.mk
  ground beef.mk: bœuf haché.mk
  trim.mk: parures.mk
  offal.mk: abats.mk
  cut (of meat).mk: coupe.mk
  loin.mk: longe.mk
  ham.mk: jambon.mk
  belly.mk: flanc de porc.mk
  rib.mk: côte.mk
  chuck.mk: bloc d'épaule.mk
  brisket.mk: pointe de poitrine.mk
  bacon.mk: bacon.mk
  hide.mk: peau.mk
  tallow.mk: suif.mk
  lard.mk: saindoux.mk
  wool.mk: laine.mk
  egg.mk: œuf.mk
  table egg.mk: œuf de consommation.mk
  hatching egg.mk: œuf d'incubation.mk
  milk.mk: lait.mk
  fluid milk.mk: lait de consommation.mk
  all milk.mk: lait toutes catégories.mk
  Class III milk.mk: lait de classe III.mk
  Class IV milk.mk: lait de classe IV.mk
  dairy product.mk: produit laitier.mk
  dairy.mk: produits laitiers.mk
  butter.mk: beurre.mk
  cheese.mk: fromage.mk
  cheddar.mk: cheddar.mk
  cream.mk: crème.mk
  whey.mk: lactosérum.mk
  dry whey.mk: lactosérum en poudre.mk
  lactose.mk: lactose.mk
  nonfat dry milk.mk: lait écrémé en poudre.mk
  skim milk powder.mk: poudre de lait écrémé.mk
  butterfat.mk: matière grasse du lait.mk
  skim solids.mk: solides non gras.mk
  yogurt.mk: yogourt.mk
  cotton.mk: coton.mk
  upland cotton.mk: coton upland.mk
  textile.mk: textile.mk
  yarn.mk: fil.mk
  sugar.mk: sucre.mk
  raw sugar.mk: sucre brut.mk
  refined sugar.mk: sucre raffiné.mk
  beet sugar.mk: sucre de betterave.mk
  cane sugar.mk: sucre de canne.mk
  sugar beet.mk: betterave à sucre.mk
  sugarcane.mk: canne à sucre.mk
  molasses.mk: mélasse.mk
  sucrose.mk: saccharose.mk
  syrup.mk: sirop.mk
  maple syrup.mk: sirop d'érable.mk
  honey.mk: miel.mk
  coffee.mk: café.mk
  cocoa.mk: cacao.mk
  tobacco.mk: tabac.mk
  potato.mk: pomme de terre.mk
  fruit.mk: fruits.mk
  vegetable.mk: légume.mk
  apple.mk: pomme.mk
  blueberry.mk: bleuet.mk
  cranberry.mk: canneberge.mk
  orange juice.mk: jus d'orange.mk
  crude oil.mk: pétrole brut.mk
  natural gas.mk: gaz naturel.mk
  fuel.mk: carburant.mk
  gasoline.mk: essence.mk
  diesel.mk: diesel.mk
  energy.mk: énergie.mk
  fertilizer.mk: engrais.mk
  nitrogen.mk: azote.mk
  potash.mk: potasse.mk
  phosphate.mk: phosphate.mk
  urea.mk: urée.mk
  pesticide.mk: pesticide.mk
  lumber.mk: bois d'œuvre.mk
  gold.mk: or.mk
  copper.mk: cuivre.mk
  metal.mk: métal.mk
  commodity.mk: produit de base.mk
  product.mk: produit.mk
  by-product.mk: sous-produit.mk
  input.mk: intrant.mk
  feedstock.mk: matière première.mk
  food.mk: aliments.mk
  variety.mk: variété.mk
  cargo.mk: cargaison.mk
