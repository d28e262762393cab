format: 1

verbs:
  belong (here): intr state particle:here
  deal (with): pp:with
  feel (down): intr particle:down
  feel (sick): intr particle:sick
  get (seasick): intr particle:seasick
  have (a clear conscience): intr state particle:a_clear_conscience
  have (a good chance): pp_ing:of state particle:a_good_chance
  have (a green thumb): intr state particle:a_green_thumb
  have (a heart attack): intr particle:a_heart_attack
  have (a stroke): intr particle:a_stroke
  have (anything to do): pp:with state particle:anything_to_do
  have (class): {is: intr state particle:class, cost: 1}
  have (goose bumps): intr state particle:goose_bumps
  have (little chance): pp_ing:of state particle:little_chance
  have (something to do): pp:with state particle:something_to_do
  look (good): intr state particle:good
  look (unwell): intr state particle:unwell
  make (a lot of sense): intr state particle:a_lot_of_sense
  make (any sense): intr state particle:any_sense
  make (perfect sense): intr state particle:perfect_sense
