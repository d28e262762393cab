# Adjectives that their noun chooses, into English.
format: 1

rules:
  - {en: "(x / great.adj)", fr: "(x / grand.adj)", mainly: fr-en, cost: -2.5,
     if_fr: "(x :ARG1 (k / scientifique.n|musicien.n|chanteur.n|chanteuse.n|peintre.n|artiste.n|\
       danseur.n|danseuse.n|écrivain.n|poète.n|érudit.n|savant.n|acteur.n|actrice.n|compositeur.n|\
       philosophe.n|joueur.n|penseur.n|auteur.n|romancier.n|pianiste.n|orateur.n|chef.n|\
       dirigeant.n|inventeur.n|explorateur.n|mathématicien.n|physicien.n|architecte.n|guerrier.n|\
       héros.n|athlète.n|champion.n|cuisinier.n|roman.n|émotion.n|prudence.n|ambition.n|\
       importance.n|honneur.n|plaisir.n|joie.n|talent.n|respect.n|courage.n|difficulté.n|\
       intérêt.n|valeur.n|soin.n|œuvre.n))",
     unless_fr: "(x :tense t)"}
  - {en: "(x / big.adj)", fr: "(x / grand.adj)", mainly: fr-en, cost: -2.5,
     if_fr: "(x :ARG1 (k / fan.n|admirateur.n|amateur.n|menteur.n))",
     unless_fr: "(x :tense t)"}
  - {en: "(x / strong.adj)", fr: "(x / grand.adj)", mainly: fr-en, cost: -2.5,
     if_fr: "(x :ARG1 (k / sens.n))",
     unless_fr: "(x :tense t)"}
  - {en: "(x / old.adj)", fr: "(x / grand.adj)", mainly: fr-en, cost: -2.5,
     if_fr: [
       "(x :ARG1 (k :class human))",
       "(x :ARG1-of (m / assez.adv))",
       "(x :ARG1-of (p / pour.prep :ARG2 (v / voyager.v|comprendre.v|savoir.v|conduire.v|\
         décider.v|boire.v|voter.v|aller.v|se_débrouiller.v|s'occuper.v|vivre.v|travailler.v|\
         sortir.v)))"]}
  - {en: "(x / old.adj)", fr: "(x / grand.adj)", mainly: fr-en, cost: -2.5,
     if_fr: [
       "(x :ARG1 (k / il.pron|elle.pron|ils.pron|elles.pron))",
       "(x :ARG1-of (m / assez.adv))",
       "(x :ARG1-of (p / pour.prep :ARG2 (v / voyager.v|comprendre.v|savoir.v|conduire.v|\
         décider.v|boire.v|voter.v|aller.v|se_débrouiller.v|s'occuper.v|vivre.v|travailler.v|\
         sortir.v)))"]}
  - {en: "(x / tall.adj)", fr: "(x / grand.adj)", mainly: fr-en, cost: -2,
     if_fr: ["(x :than (z :class human))", "(x :tense t)"]}
  - {en: "(x / tall.adj)", fr: "(x / grand.adj)", mainly: fr-en, cost: -2,
     if_fr: [
       "(x :than (z / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron|\
         on.pron))",
       "(x :tense t)"]}
  - {en: "(x / handsome.adj)", fr: "(x / beau.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :than (z / il.pron))"}
  - {en: "(x / fat.adj)", fr: "(x / gros.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k :class human))",
     unless_fr: "(k :number n :ARG1-of x)"}
  - {en: "(x / fat.adj)", fr: "(x / gros.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / il.pron|elle.pron|ils.pron|elles.pron))",
     unless_fr: "(k :number n :ARG1-of x)"}
  - {en: "(x / high.adj)", fr: "(x / gros.adj|fort.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / fièvre.n|température.n))"}
  - {en: "(x / loud.adj)", fr: "(x / fort.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / détonation.n|explosion.n|bruit.n|cri.n))"}
  - {en: "(x / severe.adj)", fr: "(x / fort.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / douleur.n|migraine.n|mal_de_tête.n|tempête.n))"}
  - {en: "(x / slight.adj)", fr: "(x / léger.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / désaccord.n|différence.n|retard.n|accent.n|fièvre.n|douleur.n|doute.n|\
       problème.n|changement.n|hausse.n|baisse.n|avantage.n|malentendu.n|sourire.n))"}
  - en: "(x / heated.adj)"
    fr: "(x / chaud.adj|agité.adj|vif.adj|animé.adj)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (k / discussion.n|dispute.n|débat.n|échange.n|querelle.n))"
  - {en: "(x / warm.adj)", fr: "(x / chaud.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / garder.v|tenir.v|rester.v :ARG2 x)"}
  - {en: "(x / vivid.adj)", fr: "(x / débordant.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / imagination.n))"}
  - {en: "(x / neat.adj)", fr: "(x / net.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / chambre.n|maison.n|cottage.n|appartement.n|bureau.n|écriture.n|\
       cuisine.n))"}
  - {en: "(x / steep.adj)", fr: "(x / raide.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / pente.n|escalier.n|côte.n|montée.n|colline.n|chemin.n|sentier.n))"}
  - {en: "(x / free.adj)", fr: "(x / disponible.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / temps.n))"}
  - {en: "(x / strenuous.adj)", fr: "(x / éprouvant.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / sport.n|exercice.n|travail.n|activité.n|effort.n))"}
  - {en: "(x / space.adj)", fr: "(x / spatial.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / voyage.n|station.n|programme.n|navette.n|mission.n|exploration.n|\
       vaisseau.n|agence.n|vol.n))"}
  - {en: "(x / mild.adj)", fr: "(x / clément.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / météo.n|temps.n|climat.n|hiver.n|température.n))"}
  - {en: "(x / hard.adj)", fr: "(x / ardu.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :tense t)"}
  - {en: "(x / hard.adj)", fr: "(x / acharné.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / travail.n|travailleur.n))"}
  - {en: "(x / large.adj)", fr: "(x / important.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / somme.n|fonds.n|quantité.n|séisme.n|nombre.n|dégât.n|perte.n|\
       montant.n))"}
  - {en: "(x / simple.adj)", fr: "(x / simple.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :degree d)"}
  - {en: "(x / simple.adj)", fr: "(x / simple.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / question.n|réponse.n|solution.n|règle.n))"}
  - {en: "(x / only.adj)", fr: "(x / unique.adj)", mainly: fr-en, cost: -1.5,
     unless_fr: ["(x :tense t)", "(x :ARG1 (k :det indef|mass|none))"]}
  - {en: "(x / tremendous.adj)", fr: "(x / sacré.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / réputation.n|orage.n|coup.n|problème.n|surprise.n|chance.n|boulot.n|\
       travail.n|journée.n|histoire.n|défi.n|somme.n|différence.n|caractère.n))",
     unless_fr: "(x :tense t)"}
  - {en: "(x / wrong.adj)", fr: "(x / mauvais.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / bateau.n|chose.n|avion.n|porte.n|livre.n|route.n|bouton.n|rue.n|côté.n|\
       sens.n|taille.n|nom.n :det def))",
     unless_fr: ["(x :tense t)", "(x :degree d)"]}
  - {en: "(x / correct.adj)", fr: "(x / exact.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :tense t)",
     unless_fr: "(x :ARG1 (k / montre.n|horloge.n))"}
  - {en: "(x / decent.adj)", fr: "(x / correct.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / nourriture.n|repas.n|salaire.n|hôtel.n|restaurant.n|prix.n))"}
  - {en: "(x / efficient.adj)", fr: "(x / efficace.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k :class human))"}
  - {en: "(x / disabled.adj)", fr: "(x / invalide.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k :class human))"}
  - {en: "(x / helpless.adj)", fr: "(x / désarmé.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / se_sentir.v :ARG2 x)"}
  - {en: "(x / absent-minded.adj)", fr: "(x / étourdi.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :tense t)",
     unless_fr: ["(v / se_sentir.v :ARG2 x)", "(x :ARG1 (k / je.pron))"]}
  - {en: "(x / of_age.adj)", fr: "(x / majeur.adj)", mainly: fr-en, cost: -1.5,
     if_fr: ["(x :ARG1 (k :class human))", "(x :tense t)"]}
  - {en: "(x / of_age.adj)", fr: "(x / majeur.adj)", mainly: fr-en, cost: -1.5,
     if_fr: ["(x :ARG1 (k / il.pron|elle.pron|ils.pron|elles.pron))", "(x :tense t)"]}
  - {en: "(x / secretive.adj)", fr: "(x / secret.adj)", mainly: fr-en, cost: -1.5,
     if_fr: ["(x :ARG1 (k :class human))", "(x :tense t)"]}
  - {en: "(x / cheerful.adj)", fr: "(x / gai.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k :class human))"}
  - {en: "(x / cheerful.adj)", fr: "(x / gai.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / il.pron|elle.pron|ils.pron|elles.pron))"}
  - {en: "(x / diligent.adj)", fr: "(x / appliqué.adj)", mainly: fr-en, cost: 1}
  - {en: "(x / diligent.adj)", fr: "(x / appliqué.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k :class human))"}
  - {en: "(x / over.adj)", fr: "(x / terminé.adj|fini.adj)", mainly: fr-en, cost: -1.5,
     if_fr: [
       "(x :tense t)",
       "(x :ARG1 (k / vie.n|lune_de_miel.n|service.n|guerre.n|fête.n|réunion.n|été.n|hiver.n|\
         vacances.n|match.n|partie.n|spectacle.n|cours.n|école.n|journée.n|entretien.n|pause.n|\
         concert.n|film.n|attente.n|discussion.n|conversation.n|saison.n))"]}
  - {en: "(x / out_of_print.adj)", fr: "(x / épuisé.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / livre.n|ouvrage.n|roman.n|édition.n))"}
  - {en: "(x / taken.adj)", fr: "(x / occupé.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / chaise.n|fauteuil.n|siège.n|place.n|table.n))"}
  - {en: "(x / upper.adj)", fr: "(x / supérieur.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / lèvre.n|mâchoire.n|étage.n|partie.n|pont.n|classe.n))",
     unless_fr: "(x :tense t)"}
  - {en: "(x / lower.adj)", fr: "(x / inférieur.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / lèvre.n|mâchoire.n|étage.n|partie.n|pont.n|classe.n))",
     unless_fr: "(x :tense t)"}
  - {en: "(x / advanced.adj)", fr: "(x / supérieur.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / diplôme.n))"}
  - {en: "(x / large.adj)", fr: "(x / large.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / auditoire.n|public.n|majorité.n|tricot.n|pull.n|taille.n))"}
  - {en: "(x / delightful.adj)", fr: "(x / délicieux.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / nuit.n|soirée.n|robe.n|moment.n|journée.n|femme.n|enfant.n|histoire.n))"}
  - {en: "(x / distant.adj)", fr: "(x / éloigné.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / cousin.n|cousine.n|parent.n|ancêtre.n))"}
  - {en: "(x / ancient.adj)", fr: "(x / antique.adj|ancien.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / civilisation.n|site.n|langue.n|cité.n|temple.n|ruine.n|monde.n))"}
  - {en: "(x / unnecessary.adj)", fr: "(x / inutile.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / risque.n|dépense.n|détail.n|souffrance.n))"}
  - {en: "(x / radical.adj)", fr: "(x / radical.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / groupe.n|parti.n|idée.n|militant.n|mouvement.n))"}
  - {en: "(x / complete.adj)", fr: "(x / parfait.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / débutant.n|idiot.n|imbécile.n|inconnu.n|étranger.n|crétin.n))",
     unless_fr: "(x :tense t)"}
  - {en: "(x / sharp.adj)", fr: "(x / pointu.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / objet.n|dent.n|couteau.n|crayon.n))"}
  - {en: "(x / heinous.adj)", fr: "(x / odieux.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / crime.n|acte.n|meurtre.n))"}
  - {en: "(x / domestic.adj)", fr: "(x / intérieur.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / économie.n|marché.n|vol.n|politique.n|demande.n))"}
  - {en: "(x / busy.adj)", fr: "(x / animé.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / rue.n|quartier.n|avenue.n|carrefour.n))"}
  - {en: "(x / meager.adj)", fr: "(x / maigre.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / paie.n|économie.n|pension.n|salaire.n|revenu.n|repas.n|ressource.n|\
       retraite.n|récolte.n))"}
  - {en: "(x / dead.adj)", fr: "(x / usé.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / pile.n|batterie.n))"}
  - {en: "(x / achievable.adj)", fr: "(x / réalisable.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / rêve.n|objectif.n|but.n))"}
  - {en: "(x / nasty.adj)", fr: "(x / vilain.adj|sale.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / défaut.n|douleur.n|rhume.n|blessure.n|coup.n|tour.n|habitude.n|toux.n|\
       caractère.n))",
     unless_fr: "(x :tense t)"}
  - {en: "(x / latest.adj)", fr: "(x / dernier.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / tube.n|nouvelle.n|mode.n|modèle.n|album.n|technologie.n|tendance.n|\
       version.n))"}
  - {en: "(x / meaningful.adj)", fr: "(x / significatif.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / regard.n|sourire.n))"}
  - {en: "(x / permanent.adj)", fr: "(x / définitif.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / dommage.n|dégât.n))"}
  - {en: "(x / fair.adj)", fr: "(x / loyal.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / combat.n|concurrence.n|jeu.n))"}
  - {en: "(x / whole-grain.adj)", fr: "(x / complet.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / céréale.n|pain.n|riz.n|farine.n|pâtes.n))"}
  - {en: "(x / cluttered.adj)", fr: "(x / encombré.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / maison.n|bureau.n|pièce.n|chambre.n|table.n|garage.n))"}
  - {en: "(x / past.adj)", fr: "(x / écoulé.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / année.n|mois.n|semaine.n|décennie.n))"}
  - {en: "(x / extinct.adj)", fr: "(x / éteint.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / espèce.n|volcan.n|race.n|animal.n|langue.n))"}
  - {en: "(x / lethal.adj)", fr: "(x / mortel.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / dose.n|quantité.n|poison.n|arme.n|injection.n))"}
  - {en: "(x / close.adj)", fr: "(x / étroit.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / amitié.n|lien.n|relation.n|collaboration.n|contact.n|rapport.n))"}
  - {en: "(x / guaranteed.adj)", fr: "(x / assuré.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / revenu.n|succès.n|victoire.n|emploi.n))"}
  - {en: "(x / valuable.adj)", fr: "(x / précieux.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / expérience.n|information.n|aide.n|conseil.n|leçon.n))"}
  - {en: "(x / mutual.adj)", fr: "(x / commun.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / ami.n|amie.n|connaissance.n|accord.n))"}
  - {en: "(x / late.adj)", fr: "(x / défunt.adj)", mainly: fr-en, cost: -1.5,
     unless_fr: "(x :tense t)"}
  - {en: "(x / full.adj)", fr: "(x / entier.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / responsabilité.n|confiance.n|soutien.n|attention.n|liberté.n))"}
  - {en: "(x / ice-cold.adj)", fr: "(x / glacé.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / douche.n|eau.n|main.n|pied.n|bain.n|bière.n))"}
  - {en: "(x / scalding.adj)", fr: "(x / brûlant.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / café.n|thé.n|soupe.n|eau.n))"}
  - {en: "(x / registered.adj)", fr: "(x / inscrit.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / électeur.n|électrice.n))"}
  - {en: "(x / overcrowded.adj)", fr: "(x / surpeuplé.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / prison.n|classe.n|train.n|bus.n|hôpital.n))"}
  - {en: "(x / suitable.adj)", fr: "(x / convenable.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :degree d)"}
  - {en: "(x / funny.adj)", fr: "(x / amusant.adj|marrant.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / phrase.n|histoire.n|blague.n|nom.n|anecdote.n|type.n|chapeau.n|\
       accent.n))"}
  - {en: "(x / funny.adj)", fr: "(x / amusant.adj|marrant.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1-of (m / si.adv|tellement.adv|aussi_degré.adv))"}
  - {en: "(x / tiresome.adj)", fr: "(x / pénible.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / *.v))"}
  - {en: "(x / nice.adj)", fr: "(x / sympathique.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1-of (p / de_la_part_de.prep))"}
  - {en: "(x / thoughtless.adj)", fr: "(x / inconsidéré.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1-of (p / de_la_part_de.prep))"}
  - {en: "(x / nice.adj)", fr: "(x / gentil.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :tense conditional :ARG1 (k / ce.pron))"}
  - {en: "(x / happy.adj)", fr: "(x / content.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / sembler.v|avoir_l'air.v|paraître.v :ARG2 x)",
     unless_fr: "(x :ARG2 y)"}
  - {en: "(x / successful.adj)", fr: "(x / à_succès.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k :class human))"}
  - {en: "(x / in_favor.adj)", fr: "(x / favorable.adj)", mainly: fr-en, cost: -1.5,
     if_fr: ["(x :ARG1 (k :class human))", "(x :tense t)"]}
  - {en: "(x / recovered.adj)", fr: "(x / rétabli.adj)", mainly: fr-en, cost: -1.5}
  - {en: "(x / chubby.adj)", fr: "(x / enveloppé.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k :class human) :ARG1-of (m / un_peu.adv))"}
  - {en: "(x / chubby.adj)", fr: "(x / enveloppé.adj)", mainly: fr-en, cost: 2}
  - {en: "(x / little.adj)", fr: "(x / petit.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / discussion.n|conversation.n|promenade.n|sieste.n|pause.n|surprise.n|\
       secret.n|tour.n|faveur.n|service.n))",
     unless_fr: ["(x :tense t)", "(x :degree d)"]}
  - {en: "(x / old.adj)", fr: "(x / ancien_précédent.adj)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1 (k / celui.n))"}
