format: 1

verbs:
  have (a bad cold): intr state particle:a_bad_cold
  have (a bad dream): intr particle:a_bad_dream
  have (a bad headache): intr state particle:a_bad_headache
  have (a ball): intr particle:a_ball
  have (a bit of a problem): intr state particle:a_bit_of_a_problem
  have (a blast): intr particle:a_blast
  have (a bone to pick): pp:with state particle:a_bone_to_pick
  have (a close call): intr particle:a_close_call
  have (a cough): intr state particle:a_cough
  have (a day off): intr state particle:a_day_off
  have (a difficult time): ing state particle:a_difficult_time
  have (a good cry): intr particle:a_good_cry
  have (a good memory): intr state particle:a_good_memory
  have (a hangover): intr state particle:a_hangover
  have (a little chat): intr pp:with particle:a_little_chat
  have (a little fun): intr particle:a_little_fun
  have (a little talk): intr pp:with particle:a_little_talk
  have (a little trouble): ing state particle:a_little_trouble
  have (a lot of difficulty): ing state particle:a_lot_of_difficulty
  have (a lot of fun): intr ing particle:a_lot_of_fun
  have (a lot of trouble): ing state particle:a_lot_of_trouble
  have (a miscarriage): intr particle:a_miscarriage
  have (a narrow escape): intr particle:a_narrow_escape
  have (a point): intr state particle:a_point
  have (a problem): ing state particle:a_problem
  have (a quarrel): intr pp:with particle:a_quarrel
  have (a really good time): intr particle:a_really_good_time
  have (a really great time): intr particle:a_really_great_time
  have (a rest): intr particle:a_rest
  have (a right): inf pp:to state particle:a_right
  have (a rough time): intr particle:a_rough_time
  have (a runny nose): intr state particle:a_runny_nose
  have (a say): intr state particle:a_say
  have (a slight headache): intr state particle:a_slight_headache
  have (a smoke): intr particle:a_smoke
  have (a splitting headache): intr state particle:a_splitting_headache
  have (a stuffy nose): intr state particle:a_stuffy_nose
  have (a sweet tooth): intr state particle:a_sweet_tooth
  have (a swim): intr particle:a_swim
  have (a temperature): intr state particle:a_temperature
  have (a tendency): raising state particle:a_tendency
  have (a terrible headache): intr state particle:a_terrible_headache
  have (a tough time): intr particle:a_tough_time
  have (a very good time): intr particle:a_very_good_time
  have (a walk): intr particle:a_walk
  have (an abortion): intr particle:an_abortion
  have (an earache): intr state particle:an_earache
  have (an eye): pp:for state particle:an_eye
  have (an operation): intr particle:an_operation
  have (any difficulty): ing state particle:any_difficulty
  have (any fun): intr particle:any_fun
  have (any trouble): ing state particle:any_trouble
  have (every right): inf state particle:every_right
  have (great difficulty): ing state particle:great_difficulty
  have (great fun): intr ing particle:great_fun
  have (lots of fun): intr ing particle:lots_of_fun
  have (nightmares): intr particle:nightmares
  have (no difficulty): ing state particle:no_difficulty
  have (no problem): ing state particle:no_problem
  have (no trouble): ing state particle:no_trouble
  have (problems): ing state particle:problems
  have (second thoughts): intr particle:second_thoughts
  have (so much fun): intr ing particle:so_much_fun
  have (some fun): intr particle:some_fun
  have (some trouble): ing state particle:some_trouble
  have (surgery): intr particle:surgery
  have (the day off): intr state particle:the_day_off
  have (the guts): intr inf state particle:the_guts
  have (the operation): intr particle:the_operation
  have (the surgery): intr particle:the_surgery
  have (the time): intr inf state particle:the_time
  have (the wrong number): intr state particle:the_wrong_number
