# The English for a French adjective, by its noun or its complement.
format: 1

rules:
  - {en: "(x / great.adj)", fr: "(x / grand.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / soin.n|honneur.n|plaisir.n|importance.n|valeur.n|succès.n|écrivain.n|\
       poète.n|artiste.n|responsabilité.n|force.n|difficulté.n|danger.n|intérêt.n|joie.n|\
       fierté.n|courage.n|talent.n|effort.n|influence.n|pouvoir.n|puissance.n|respect.n|\
       patience.n|attention.n|chance.n|découverte.n|savant.n|scientifique.n|compositeur.n|\
       peintre.n|musicien.n|philosophe.n|beauté.n|profondeur.n|distance.n|aide.n|amour.n|\
       bonheur.n|tristesse.n|douleur.n|perte.n|œuvre.n|confiance.n|admiration.n|précision.n|\
       sagesse.n))",
     unless_fr: "(x :tense t)"}
  - {en: "(x / large.adj)", fr: "(x / grand.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / nombre.n|quantité.n|partie.n|somme.n|population.n|collection.n|\
       échelle.n))"}
  - {en: "(x / vast.adj)", fr: "(x / grand.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / majorité.n))"}
  - {en: "(x / high.adj)", fr: "(x / grand.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / vitesse.n|qualité.n))"}
  - {en: "(x / wide.adj)", fr: "(x / grand.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / variété.n|choix.n))"}
  - {en: "(x / tall.adj)", fr: "(x / grand.adj)", mainly: fr-en, cost: -0.6,
     if_fr: "(x :ARG1 (y / arbre.n|tour.n))"}
  - {en: "(x / big.adj)", fr: "(x / grand.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (y / frère.n|sœur.n))",
     unless_fr: "(x :tense t)"}
  - {en: "(x / heavy.adj)", fr: "(x / gros.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / fumeur.n|buveur.n|pluie.n|averse.n))"}
  - {en: "(x / fat.adj)", fr: "(x / gros.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y :class human))",
     unless_fr: "(y / fumeur.n|buveur.n|mangeur.n|bébé.n|menteur.n|client.n)"}
  - {en: "(x / large.adj)", fr: "(x / gros.adj|fort.adj|important.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / somme.n|quantité.n|montant.n|nombre.n|population.n))"}
  - {en: "(x / bad.adj)", fr: "(x / gros.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / rhume.n))"}
  - {en: "(x / heavy.adj)", fr: "(x / fort.adj|important.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / pluie.n|neige.n|averse.n|chute_de_neige.n|circulation.n|trafic.n|\
       précipitation.n|perte.n))"}
  - {en: "(x / high.adj)", fr: "(x / fort.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / fièvre.n|température.n|probabilité.n|demande.n|taux.n))"}
  - {en: "(x / loud.adj)", fr: "(x / fort.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / voix.n|bruit.n|musique.n|son.n|cri.n|volume.n))"}
  - {en: "(x / good.adj)", fr: "(x / fort.adj)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG1-of (p / en.prep|pour.prep|à.prep) :ARG1 (y :class human))"}
  - {en: "(x / little.adj)", fr: "(x / petit.adj)", mainly: fr-en, cost: -0.6,
     if_fr: "(x :ARG1 (y / fille.n|garçon.n|frère.n|sœur.n|enfant.n|moment.n|problème.n|secret.n|\
       cadeau.n|fête.n|chose.n|conseil.n|oiseau.n|chat.n|chien.n|question.n|faveur.n|service.n|\
       sieste.n|effort.n|jeu.n|surprise.n))",
     unless_fr: ["(x :tense t)", "(x :degree d)"]}
  - {en: "(x / little.adj)", fr: "(x / petit.adj)", mainly: fr-en, cost: -0.6,
     if_fr: [
       "(x :aspect imperfective :ARG1 (y :class human))",
       "(c / quand.conj|lorsque.conj :ARG2 x)"]}
  - {en: "(x / short.adj)", fr: "(x / petit.adj)", mainly: fr-en, cost: -0.6,
     if_fr: "(x :ARG1 (y / promenade.n|pause.n|voyage.n|séjour.n|visite.n))"}
  - {en: "(x / short.adj)", fr: "(x / petit.adj)", mainly: fr-en, cost: -0.4,
     if_fr: "(x :tense present :ARG1 (y :class human))"}
  - {en: "(x / right.adj)", fr: "(x / bon.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (y / couleur.n|manière.n|façon.n|taille.n|solution.n|côté.n|place.n|\
       ordre.n|sens.n|route.n|voie.n|méthode.n|question.n|outil.n|bouton.n|porte.n|adresse.n \
       :det def))",
     unless_fr: ["(x :degree d)", "(x :tense t)"]}
  - {en: "(x / wrong.adj)", fr: "(x / mauvais.adj)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG1 (y / adresse.n|choix.n|réponse.n|numéro.n|train.n|bus.n|direction.n|\
       chemin.n|route.n|endroit.n|moment.n|personne.n|côté.n|sens.n|décision.n|bouton.n|clé.n|\
       porte.n|étage.n|ordre.n|question.n|cheval.n :det def))",
     unless_fr: ["(x :degree d)", "(x :tense t)"]}
  - {en: "(x / wrong.adj)", fr: "(x / mauvais.adj)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG1 (y / adresse.n|réponse.n|numéro.n|direction.n))",
     unless_fr: "(x :degree d)"}
  - {en: "(x / poor.adj)", fr: "(x / mauvais.adj)", mainly: fr-en, cost: -0.6,
     if_fr: "(x :ARG1 (y / santé.n|qualité.n|vue.n))"}
  - {en: "(x / right_side.adj)", fr: "(x / droit.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (y / main.n|jambe.n|bras.n|pied.n|œil.n|oreille.n|côté.n|épaule.n|genou.n|\
       manche.n|poche.n|rive.n|cheville.n|poignet.n|chaussure.n|aile.n))",
     unless_fr: "(x :tense t)"}
  - {en: "(x / handsome.adj)", fr: "(x / beau.adj)", mainly: fr-en, cost: -0.7,
     if_fr: "(x :ARG1 (y / homme.n|garçon.n|il.pron|prince.n|type.n|gars.n|mec.n|acteur.n))"}
  - {en: "(x / nice.adj)", fr: "(x / beau.adj)", mainly: fr-en, cost: -0.5,
     if_fr: "(x :ARG1 (y / journée.n|temps.n|hôtel.n|voiture.n|cadeau.n|travail.n|costume.n|\
       chemise.n|cravate.n|chapeau.n|montre.n))"}
  - {en: "(x / good.adj)", fr: "(x / beau.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1-of (m / trop.adv) :ARG1-of (p / pour.prep))"}
  - {en: "(x / certain.adj)", fr: "(x / certain.adj)", mainly: fr-en, cost: -1,
     if_fr: "(y :det indef :ARG1-of x)",
     unless_fr: ["(x :tense t)", "(y / temps.n|point.n|moment.n)"]}
  - {en: "(x / real.adj)", fr: "(x / vrai.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(y :number n :ARG1-of x)",
     unless_fr: ["(x :tense t)", "(y / histoire.n|amour.n|ami.n|nature.n|sentiment.n)"]}
  - {en: "(x / false.adj)", fr: "(x / faux.adj)", mainly: fr-en, cost: -0.6,
     if_fr: "(y :number n :ARG1-of x)",
     unless_fr: "(x :tense t)"}
  - {en: "(x / fake.adj)", fr: "(x / faux.adj)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG1 (y / billet.n|passeport.n|diamant.n|barbe.n|moustache.n|sourire.n|\
       papier.n))"}
  - {en: "(x / wrong.adj)", fr: "(x / faux.adj)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG1 (y / numéro.n|note.n))"}
  - {en: "(x / right.adj)", fr: "(x / juste.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / quoi.pron|réponse.n|calcul.n|mot.n))"}
  - {en: "(x / right.adj)", fr: "(x / exact.adj)", mainly: fr-en, cost: -0.6,
     if_fr: "(x :ARG1 (y / montre.n|horloge.n|ce.pron))"}
