# English plurals. See docs/lexicon.md.
format: 1

noun:
  rows:
    singular: {cells: num=sg}
    plural: {cells: num=pl}
  parts: plural
  head: last
  compounds:
    '[^_-]+(_of_|-of-|-in-|_in_law|-by$|-up$(?<=runner-up))': "1"

  models:
    cat:
      parts: cats
      ends: $
      words: human german roman shaman talisman ottoman caiman stomach monarch epoch patriarch
        matriarch czech tech loch eunuch mongoose blouse spouse standby
    box: {parts: boxes, ends: "[sxz] [cs]h"}
    city: {parts: cities, ends: "[^aeiou]y quy"}
    potato: {parts: potatoes, words: tomato hero echo veto torpedo embargo domino superhero}
    volcano: {parts: volcanoes/volcanos, words: mosquito tornado mango cargo buffalo motto}
    quiz: {parts: quizzes, words: whiz}
    leaf: {parts: leaves, ends: leaf loaf thief sheaf calf half shelf wolf self, words: elf}
    scarf: {parts: scarves/scarfs, words: hoof wharf dwarf}
    knife: {parts: knives, ends: knife wife life}
    man: {parts: men, ends: man}
    child: {parts: children, ends: child}
    person: {parts: people/persons, ends: person}
    foot: {parts: feet, ends: foot}
    tooth: {parts: teeth, ends: tooth}
    goose: geese
    mouse: {parts: mice, words: dormouse}
    louse: lice
    ox: oxen
    die: dice
    penny: pennies/pence
    sheep:
      parts: sheep
      ends: fish craft deer [^e]ese
      words: moose swine bison salmon trout cod shrimp offspring series species means crossroads
        headquarters barracks corps chassis news swiss hertz yen yuan percent celsius fahrenheit
        km cm mm kg km/h mph kpa
    diocese: dioceses
    crisis: {parts: crises, ends: sis, words: axis}
    criterion: {parts: criteria, words: phenomenon}
    bacterium: {parts: bacteria, words: datum stratum erratum ovum}
    medium: {parts: media/mediums, words: curriculum millennium memorandum spectrum symposium}
    stimulus: {parts: stimuli, words: nucleus alumnus locus bacillus}
    cactus: {parts: cacti/cactuses, words: fungus radius}
    larva: {parts: larvae, words: alga vertebra}
    formula: {parts: formulas/formulae, words: antenna nebula}
    index: {parts: indexes/indices}
    vertex: {parts: vertices, words: vortex}
    matrix: {parts: matrices/matrixes, words: appendix}
    corpus: corpora
    genus: genera
