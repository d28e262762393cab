# Senses that the context chooses: persons.
format: 1

nouns:
  bunch:
    - fr: bande
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / idiot.n|imbécile.n|menteur.n|lâche.n|crétin.n|abruti.n|gamin.n|\
        hypocrite.n))"
    - fr: bande
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / idiot.n|imbécile.n|menteur.n|lâche.n|crétin.n|\
        abruti.n|gamin.n|hypocrite.n)))"
  designer:
    - {fr: créateur, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / mode.n))"}
    - fr: créateur
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / mode.n)))"
    - {fr: créateur, mainly: fr-en, cost: -0.5, if_fr: "(y :compound x)"}
  fan:
    - {fr: ventilateur, mainly: en-fr, cost: -0.5, if_en: "(y / electric.adj :ARG1 x)"}
    - {fr: ventilateur, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / ceiling.n))"}
    - fr: ventilateur
      mainly: en-fr
      cost: -2.5
      if_en: "(y / turn_on.v|turn_off.v|switch_on.v|switch_off.v|plug_in.v|unplug.v|install.v \
        :ARG2 x)"
    - {fr: ventilateur, mainly: en-fr, cost: -3.5, if_en: "(y / spin.v|blow.v :ARG1 x)"}
    - {fr: ventilateur, mainly: en-fr, cost: -4.5, if_en: "(y / blade.n :compound x)"}
    - {fr: éventail, mainly: en-fr, cost: -5.5, if_en: "(x :compound (y / paper.n))"}
    - fr: supporter
      mainly: en-fr
      cost: -6.5
      if_en: "(x :compound (y / soccer.n|football.n|baseball.n|basketball.n|tennis.n|hockey.n|\
        rugby.n|volleyball.n))"
  girl: {fr: nana, mainly: fr-en, cost: -0.5, unless_fr: "(x :poss y1)"}
  girlfriend:
    - {fr: nana, mainly: fr-en, cost: -1.2, if_fr: "(x :poss y)"}
    - {fr: nana, mainly: fr-en, cost: -1.2, if_fr: "(y / avoir.v :ARG2 x)"}
  group:
    - {fr: bande, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / ami.n|copain.n|jeune.n))"}
    - fr: bande
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / ami.n|copain.n|jeune.n)))"
  man:
    - {fr: mec, mainly: fr-en, cost: -0.5, if_fr: ["(y :vocative x)", "(x :number sg)"]}
    - fr: individu
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / louche.adj|suspect.adj|dangereux.adj :ARG1 x)"
  public:
    - fr: public
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / ouvert.adj|disponible.adj|fermé.adj|accessible.adj|interdit.adj :ARG2 x)"
    - fr: public
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / à.prep|en.prep :ARG2 x)", "(x :det def)"]
    - {fr: public, mainly: fr-en, cost: -0.5, if_fr: "(y / grand.adj :ARG1 x)"}
    - fr: public
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / avertir.v|informer.v|prévenir.v :ARG2 x)"
    - fr: public
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / avoir.v|savoir.v|vouloir.v|penser.v :ARG1 x)"
  strip:
    - {fr: bande, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / terre.n|papier.n|tissu.n))"}
    - fr: bande
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / terre.n|papier.n|tissu.n)))"
  tape:
    - {fr: bande, mainly: fr-en, cost: -0.5, if_fr: "(y / magnétique.adj :ARG1 x)"}
    - {fr: bande, mainly: fr-en, cost: -0.5, if_fr: "(y / sur.prep :ARG2 x)"}
