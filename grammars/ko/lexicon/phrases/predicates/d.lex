다닐 만하다 | a | manageable | quality
다른 길로 새다 | v | go off track | motion | vi
다름+이 없다 | a | no different | quality | 와=from
다리+를 꼬다 | v | cross one's legs | act
다리+를 놓다 | v | build a bridge | act
다리+가 부러지다 | v | break one's leg | event
다리+를 뻗다 | v | stretch one's legs | act
다리+를 절다 | v | limp | act
다수+를 차지하다 | v | make up the majority | state | stative
다시 보다 | v | see _ again | perception
다시 태어나다 | v | be reborn | event | 로=as
다운+을 받다 | v | download | act | 에서=from
다운로드+를 받다 | v | download | act | 에서=from
다이어트+를 하다 | v | be on a diet | state
닦아 내다 | v | wipe _ off | act
단계+를 밟다 | v | go through the steps | act | vi
단독 보도하다 | v | report _ exclusively | speech
단독 사용하다 | v | use _ alone | act
단독 입수하다 | v | obtain _ exclusively | act
단독 출시하다 | v | release _ exclusively | act
단서+를 달다 | v | add a proviso | speech | vi
단속+에 걸리다 | v | get caught | event | vi
단속+에 나서다 | v | crack down | act | vi 의=on 에=on
단속+을 벌이다 | v | crack down | act | vi 의=on 에=on
단식 투쟁+을 벌이다 | v | go on a hunger strike | act
단정 짓다 | v | conclude | thought
단추+를 잠그다 | v | button up | act | vi
단추+를 채우다 | v | button up | act
단추+를 풀다 | v | unbutton | act | 의=obj
단풍+이 들다 | v | turn red and gold | change
닫혀 있다 | a | closed | state
달려 있다 | v | depend | state | vi 에=on 에게=on stative
달려 있다 | v | be attached | state | 에=to subj:@concrete
달리기+를 하다 | v | run | motion | vi
담+을 쌓다 | v | have nothing to do | state | 와=with stative
담배+를 끊다 | v | quit smoking | act | vi
담배+를 물다 | v | put a cigarette in one's mouth | act
담배+를 피다 | v | smoke | act
담배+를 피우다 | v | smoke | act | vi
담보+로 잡히다 | v | be put up as collateral | event
담소+를 나누다 | v | chat | speech | vi
답+을 맞히다 | v | get the answer right | act | vi
답+이 없다 | a | hopeless | quality
답변+이 늦다 | v | reply late | act | vi
답이 안 나오다 | a | hopeless | quality
답장+이 늦다 | v | reply late | act | vi
답장+을 보내다 | v | reply | speech
답장+이 오다 | v | get a reply | event | 에게=from 에서=from
당구+를 치다 | v | play pool | sport
당부+를 드리다 | v | ask | speech | 을=for 에게=obj
당연하게 생각하다 | v | take _ for granted | thought
당연하게 여기다 | v | take _ for granted | thought
당혹감+을 감추지 못하다 | a | visibly dismayed | emotion | 에=at
닻+을 내리다 | v | drop anchor | act
닻+을 올리다 | v | set sail | motion | vi
대+를 잇다 | v | carry on the family line | act
대가+를 치르다 | v | pay the price | act | 의=for
대단하게 생각하다 | v | think highly | thought | 을=of stative
대량 유출되다 | v | be released in large amounts | event
대립각+을 세우다 | v | be at odds | state | 와=with stative
대미+를 장식하다 | v | be the finale | event | 의=of
대박 나다 | v | be a big hit | event | vi
대박+이 나다 | v | be a big hit | event | vi
대박+을 치다 | v | be a huge hit | event
대박+을 터뜨리다 | v | hit the jackpot | event | vi
대박+이 터지다 | v | hit the jackpot | event | vi
대변+을 보다 | v | have a bowel movement | act
대비+를 하다 | v | prepare | act | 에=for
대상+으로 삼다 | v | target | act
대상+으로 하다 | v | target | state | stative
대수롭지 않다 | a | trivial | quality
대승+을 거두다 | v | win big | event | vi 에=against 에게=against
대우+를 받다 | v | be treated | event | 로=as
대응+에 나서다 | v | respond | act | vi 에=to
대접+을 받다 | v | be treated | event | 로=as
대조+를 보이다 | v | contrast | state | vi stative
대조+를 이루다 | v | contrast | state | stative
대책 마련+에 나서다 | v | work on countermeasures | act | vi
대책 마련+을 촉구하다 | v | call for countermeasures | speech | 에=from 에게=from
대책+을 마련하다 | v | come up with measures | thought
대책+을 세우다 | v | come up with measures | thought
대책+이 없다 | a | hopeless | state
대체 투입되다 | v | be brought in as a substitute | event
대체 투입하다 | v | bring _ in as a substitute | act
대출+을 받다 | v | take out a loan | act | 에서=from
대칭+을 이루다 | a | symmetrical | quality
대통령직+을 수행하다 | v | serve as president | act
대표 발의하다 | v | sponsor | act
대피 조치하다 | v | evacuate | act
대학+에 가다 | v | go to college | motion
대학+을 나오다 | v | graduate from college | event | vi
대학+에 다니다 | v | attend college | act
대학+에 들어가다 | v | get into college | event | vi
대학+에 진학하다 | v | go to college | event | vi
대화+를 나누다 | v | have a conversation | speech
대화+를 하다 | v | have a conversation | speech
댓글+을 남기다 | v | leave a comment | speech | 에=on
댓글+을 달다 | v | leave a comment | speech | 에=on
더 바랄 것이 없다 | v | leave nothing to be desired | state | vi stative
더 바랄 게 없다 | v | leave nothing to be desired | state | vi stative
더 이상 바랄 게 없다 | v | leave nothing to be desired | state | vi stative
더위+를 먹다 | v | suffer from the heat | state
더위+를 식히다 | v | cool off | act
더위+를 타다 | v | get hot easily | state | stative
더위+를 피하다 | v | escape the heat | act
더할 나위 없다 | a | perfect | quality
덕+을 보다 | v | benefit | event | 의=from
덕망+이 있다 | a | respected | quality
덜미+를 잡히다 | v | get caught | event | 에=by 에게=by
덜어 내다 | v | take _ out | act
덤터기+를 쓰다 | v | be ripped off | event
덧붙여 말하다 | v | add | speech
덩치+가 크다 | a | big | size
덫+에 걸리다 | v | be caught in a trap | event
덫+을 놓다 | v | set a trap | act
데려다 주다 | v | take | motion
데리고 가다 | v | take | motion
데리고 나가다 | v | take _ out | motion
데리고 다니다 | v | take _ around | motion
데리고 오다 | v | bring | motion
데리러 가다 | v | go to pick _ up | motion
데리러 오다 | v | come to pick _ up | motion
데뷔전+을 치르다 | v | make one's debut | event | vi
데이트+를 하다 | v | go on a date | act
도+를 넘다 | v | go too far | act
도난+을 당하다 | v | be stolen | event
도둑+을 맞다 | v | be robbed | event | 을=of
도마+에 오르다 | v | come under fire | event
도마+에 올리다 | v | criticize | speech
도마 위+에 오르다 | v | come under fire | event
도망+을 가다 | v | run away | motion
도망+을 치다 | v | run away | motion | vi
도시락+을 싸다 | v | pack a lunch | act | vi
도움+을 구하다 | v | seek help | speech | 에게=from
도움+이 되다 | v | help | act | 에=obj 에게=obj
도움+을 드리다 | v | help | act | 에게=obj
도움+을 받다 | v | get help | event | 의=from 에게=from
도움+을 얻다 | v | get help | event | 의=from 에게=from
도움+을 요청하다 | v | ask for help | speech | 에게=from 에=from
도움+을 주다 | v | help | act | 에게=obj 에=obj
도움+을 청하다 | v | ask for help | speech | 에게=from
도움+이 안 되다 | a | unhelpful | quality | 에=for 에게=to
도움+이 크다 | a | very helpful | quality
도움의 손길+을 뻗다 | v | lend a helping hand | act | 에게=to
도장+을 받다 | v | get a stamp | act | vi
도장+을 찍다 | v | stamp | act | 에=obj
도전장+을 내밀다 | v | challenge | act | 에=obj 에게=obj
도탄+에 빠지다 | v | fall into misery | change | vi
독+이 있다 | a | poisonous | quality
독감+에 걸리다 | v | get the flu | event
독성+이 강하다 | a | highly toxic | quality
독성+이 있다 | a | toxic | quality
독일어+를 하다 | v | speak German | speech | stative
돈 내고 보다 | v | pay to see | perception
돈 주고 보다 | v | pay to see | perception
돈 주고 사다 | v | pay for | transfer
돈+을 갚다 | v | pay back the money | transfer
돈+을 걸다 | v | bet money | act | 에=on 에게=on
돈+을 굴리다 | v | invest money | act | vi
돈+을 더 주다 | v | pay more | transfer | vi
돈+이 값어치+를 하다 | v | be worth the money | state | vi stative
돈+이 궁하다 | a | short of money | state | post
돈+이 나가다 | v | spend money | transfer | vi
돈+을 날리다 | v | lose money | event | vi
돈+을 내다 | v | pay | transfer
돈+을 넣다 | v | deposit money | transfer | 에=in
돈+을 대다 | v | fund | transfer | 에=obj 에게=obj
돈+이 되다 | a | profitable | quality
돈+이 들다 | v | cost money | state | stative
돈+을 들이다 | v | spend money | act | 에=on
돈+이 떨어지다 | v | run out of money | event
돈+을 뜯다 | v | extort money | crime | 에게=from
돈+이 많다 | a | rich | quality
돈+을 모으다 | v | save money | act
돈+을 모으다 | v | make money | act | vi arg:사업,장사,투자
돈+을 물다 | v | pay | transfer | vi
돈+을 바꾸다 | v | exchange money | act
돈+을 벌다 | v | make money | act
돈+이 부족하다 | a | short of money | state
돈+을 부치다 | v | send money | transfer | 에게=to
돈+을 뽑다 | v | withdraw money | act | 에서=from
돈+을 쓰다 | v | spend money | transfer | 에=on 에게=on
돈+을 아끼다 | v | save money | act
돈+을 찾다 | v | withdraw money | act | 에서=from
돈+이 아깝다 | a | a waste of money | quality
돈값+을 하다 | a | worth the money | quality | post
돌려 말하다 | v | beat around the bush | speech | vi
돌이켜 보다 | v | look back | thought | 을=on
돌파구+를 마련하다 | v | make a breakthrough | act | vi
돌파구+를 찾다 | v | find a breakthrough | act | vi
돌풍+을 일으키다 | v | create a sensation | event
동+이 나다 | v | sell out | event
동+이 트다 | v | get light | weather | vi
동맹+을 맺다 | v | form an alliance | act
동반 상승하다 | v | rise together | change | vi
동반 하락하다 | v | fall together | change | vi
동영상+을 찍다 | v | take a video | act
동의+를 구하다 | v | seek consent | speech | 에게=from
동의+를 받다 | v | obtain consent | act | 의=from 에게=from
동의+를 얻다 | v | obtain consent | act | 의=from 에게=from
동의+를 표하다 | v | express agreement | speech | 에=with
동점골+을 넣다 | v | equalize | act | vi
동태+를 살피다 | v | watch the situation | perception
돛+을 올리다 | v | set sail | motion | vi
되돌려 놓다 | v | put _ back | act
되돌려 주다 | v | give _ back | transfer
되새겨 보다 | v | reflect | thought | 을=on
되짚어 보다 | v | look back | thought | 을=on
된서리+를 맞다 | v | be hit hard | event
두 마리 토끼+를 잡다 | v | achieve both goals | act | vi
두각+을 나타내다 | v | stand out | event
두각+을 드러내다 | v | stand out | event
두각+을 보이다 | v | stand out | state | vi
두고 가다 | v | leave _ behind | act
두고 내리다 | v | leave _ behind | act
두고 보다 | v | see what happens | act | vi
두고 오다 | v | leave _ behind | act
두드러기+가 나다 | v | break out in hives | event
두려움+을 느끼다 | a | afraid | emotion | 에=of
두려움+에 떨다 | v | tremble with fear | emotion | vi
두려움+이 없다 | a | fearless | quality
두말할 필요 없다 | v | go without saying | state | vi stative
두서+가 없다 | a | incoherent | quality
둥지+를 틀다 | v | nest | act | vi
뒤+로 넘어지다 | v | fall backward | motion | vi
뒤+를 돌아보다 | v | look back | perception
뒤+를 따르다 | v | follow | motion | 의=obj
뒤+로 물러나다 | v | step back | motion
뒤+로 물러서다 | v | step back | motion | vi
뒤+로 미루다 | v | put _ off | act
뒤+를 밟다 | v | tail | motion | 의=obj
뒤+를 봐주다 | v | back | act | 의=obj
뒤+를 잇다 | v | succeed | act | 의=obj
뒤+를 잇다 | v | follow | event | vi 의=obj subj:@org,@country,@city,@abstract near:각각,%,퍼센트,순,최고,가장
뒤+를 쫓다 | v | chase | motion | 의=obj
뒤+를 캐다 | v | investigate | act | 의=obj
뒤+로 하다 | v | leave _ behind | act
뒤로 물러나다 | v | step back | motion | vi
뒤통수+를 맞다 | v | be stabbed in the back | event | 에게=by
뒤통수+를 치다 | v | stab _ in the back | act | 의=obj
뒷걸음질+을 치다 | v | back away | motion
뒷북+을 치다 | v | be too late | event
뒷전+으로 밀리다 | v | take a back seat | event | vi 에=to
뒷짐+을 지다 | v | stand idly by | act | vi
드라이브+를 가다 | v | go for a drive | motion
드럼+을 치다 | v | play the drums | act
득+이 되다 | v | benefit | state | 에게=obj 에=obj
득점+에 성공하다 | v | score | act | vi
득점+을 기록하다 | v | score | act | vi
득점+을 올리다 | v | score | act | vi
득점+을 하다 | v | score | act | vi
득점포+를 가동하다 | v | score | act | vi
듣기 싫다 | a | annoying to hear | quality
듣기 좋다 | v | sound good | state | vi stative
들고 가다 | v | carry | motion
들고 나오다 | v | come up | act | 을=with
들고 다니다 | v | carry _ around | act
들고 오다 | v | bring | motion
들어 올리다 | v | lift | act
들어 있다 | v | be contained | state
들어가 있다 | v | be included | state | 에=in stative
들어가 있다 | v | be inside | state | vi stative 에=obj subj:@person,@animal
들통+이 나다 | v | be found out | event
등+을 돌리다 | v | turn one's back | act | vi 에=on 에게=on
등+을 떠밀다 | v | push | act | 의=obj
등+에 업다 | v | carry _ on one's back | act
등+을 지다 | v | turn one's back | act | 와=on
등급+을 매기다 | v | rate | act | 에=obj 의=obj
등산+을 가다 | v | go hiking | motion | 로=in
등수+에 들다 | v | place | event | vi
딜레마+에 빠지다 | v | face a dilemma | state | vi
따돌림+을 당하다 | v | be ostracized | event | 에게=by
따라 부르다 | v | sing along | act | 을=to
따라 읽다 | v | repeat | speech
따라 하다 | v | imitate | act
따져 보다 | v | weigh | thought
딱 맞다 | v | fit perfectly | state | 에=obj 에게=obj stative
딱 좋다 | a | just right | quality | 에=for 에게=for
딱지+를 떼다 | v | get a ticket | event | vi
딴짓+을 하다 | v | goof off | act | vi
딴청+을 피우다 | v | pretend not to notice | act | vi
땀+이 나다 | v | sweat | event | vi
땀+을 빼다 | v | work up a sweat | act | vi
땀+을 식히다 | v | cool off | change | vi
땀+에 젖다 | a | sweaty | state
땀+을 흘리다 | v | sweat | act | vi
땅+에 떨어지다 | v | fall to the ground | motion | vi
땅+을 밟다 | v | set foot | motion | 의=in
때+를 기다리다 | v | bide one's time | act | vi
때+가 끼다 | v | get dirty | change | vi
때+를 놓치다 | v | miss the chance | event | vi
때+가 묻다 | v | get dirty | change | vi
때+를 밀다 | v | scrub oneself | act | vi
때+가 타다 | v | get dirty | change
때려 부수다 | v | smash | act
땡땡이+를 치다 | v | play hooky | act | vi
떠올리게 하다 | v | call _ to mind | thought | stative
떨어져 나가다 | v | break off | event | vi 에서=from
떨어져 살다 | v | live apart | state | vi 와=from
떨어져 있다 | a | away | state | post 에서=from 와=from
떨어져 있다 | v | lie | state | vi 에=on arg:바닥,땅,길,도로,침대,마루,길바닥 subj:쓰레기,머리카락,낙엽,동전,지갑
떨어져 있다 | a | low | state | subj:@quality,체력,자신감,사기,가격,기온,면역력,컨디션
떨어져 있다 | a | apart | state | post 와=from arg:가족,부모,엄마,서로,아이,남편,아내
떨어져 죽다 | v | fall to one's death | event | vi
떨어져 지내다 | v | live apart | state | vi 와=from
떼+를 쓰다 | v | throw a tantrum | act
떼+를 짓다 | v | flock | act
떼어 내다 | v | remove | act | 에서=from
똥+을 누다 | v | poop | act
똥+을 싸다 | v | poop | act
뚝뚝 끊기다 | a | choppy | quality
뛰어 들어가다 | v | run | motion | vi 로=into 에=into
뛰어 들어오다 | v | run | motion | vi 로=into 에=into
뜨겁게 달구다 | v | heat _ up | act
뜸+을 들이다 | v | stall | act
뜻+을 같이하다 | v | agree | speech | vi
뜻+을 굽히다 | v | back down | act | vi
뜻+을 두다 | v | aspire | thought | vi 에=to
뜻+이 맞다 | a | like-minded | state
뜻+을 모으다 | v | agree | thought | 에=on comp=to
뜻+을 밝히다 | v | express one's intention | speech | comp=to
뜻+을 비치다 | v | hint | speech | vi
뜻+을 이루다 | v | achieve one's goal | act | vi
뜻대로 되다 | v | go as planned | event | vi
