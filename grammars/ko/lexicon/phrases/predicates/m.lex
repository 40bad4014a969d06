마감+을 지키다 | v | meet the deadline | act | vi
마무리+를 짓다 | v | wrap _ up | act
마무리 짓다 | v | finalize | act
마무리 짓다 | v | finish | act | obj:경기,시즌,대회,이닝,라운드,이야기
마법+을 걸다 | v | cast a spell | act | 에=on 에게=on
마법+을 부리다 | v | work magic | act | vi
마셔 보다 | v | try | act
마운드+에 오르다 | v | take the mound | act | vi
마음+이 가다 | a | drawn | emotion | 에=to 에게=to
마음+을 가라앉히다 | v | calm down | emotion
마음+이 가볍다 | a | lighthearted | emotion
마음+에 걸리다 | v | weigh on one's mind | emotion | vi
마음+을 굳히다 | v | make up one's mind | thought | comp=to
마음+이 급하다 | v | be in a hurry | emotion
마음+을 끌다 | v | appeal | emotion | 의=to
마음+이 끌리다 | a | attracted | emotion | 에=to 에게=to
마음+에 남다 | v | stay in one's mind | state | vi
마음+이 내키다 | v | feel inclined | emotion | stative
마음+이 넓다 | a | generous | quality
마음+을 놓다 | v | relax | emotion | vi
마음+이 놓이다 | a | relieved | emotion
마음+을 다잡다 | v | pull oneself together | emotion
마음+을 달래다 | v | console oneself | emotion | vi
마음+을 담다 | v | put one's heart | act | 에=into
마음+을 돌리다 | v | change one's mind | thought
마음+에 두다 | v | have _ in mind | thought | stative
마음+에 드시다 | v | like | emotion | 이=obj stative
마음+에 들다 | v | like | emotion | 이=obj stative
마음+에 쏙 들다 | v | love | emotion | 이=obj stative
마음+에 들어 하다 | v | like | emotion | stative
마음+이 따뜻해지다 | v | feel warm inside | emotion | vi
마음+이 따뜻하다 | a | warmhearted | quality
마음+이 맞다 | v | get along | state | stative
마음+을 먹다 | v | make up one's mind | thought | comp=to
마음+을 모으다 | v | come together | act | vi
마음+이 무겁다 | v | have a heavy heart | emotion | stative
마음+을 바꾸다 | v | change one's mind | thought | 로=to
마음+이 바뀌다 | v | change one's mind | thought
마음+이 변하다 | v | have a change of heart | thought
마음+이 복잡하다 | v | have mixed feelings | emotion | stative
마음+이 불편하다 | v | feel uneasy | emotion | stative
마음+을 비우다 | v | clear one's mind | thought
마음+을 빼앗기다 | v | be captivated | emotion | 에=by 에게=by
마음+을 사로잡다 | v | captivate | act | 의=obj
마음+이 상하다 | a | hurt | emotion
마음+에 새기다 | v | take _ to heart | thought
마음+을 쓰다 | v | care | emotion | 에=about
마음+이 아프다 | a | heartbroken | emotion
마음+이 약하다 | a | softhearted | quality
마음+을 얻다 | v | win over | act | 의=obj
마음+이 여리다 | a | softhearted | quality
마음+을 열다 | v | open up | emotion | 에게=to
마음+에 와닿다 | v | resonate | emotion | vi
마음+을 울리다 | v | move | emotion | 의=obj
마음+을 움직이다 | v | move | emotion | 의=obj
마음+을 잡다 | v | settle down | act
마음+을 전하다 | v | express one's feelings | speech | 에게=to
마음+을 접다 | v | give up | act | vi
마음+을 정하다 | v | make up one's mind | thought
마음+을 졸이다 | v | fret | emotion
마음+이 통하다 | v | understand each other | state | stative
마음+이 편하다 | v | feel at ease | emotion | stative
마음+이 풀리다 | v | feel better | emotion | vi
마음+이 훈훈하다 | v | feel warm inside | emotion | vi
마음+이 흔들리다 | v | waver | emotion | vi
마음씨+가 곱다 | a | kindhearted | quality
마음씨+가 착하다 | a | kindhearted | quality
마이크+를 잡다 | v | take the microphone | act | vi
마주 보다 | v | face | state | 와=obj
마주 앉다 | v | sit face to face | act | vi
마중+을 나가다 | v | go to meet | motion
마중+을 나오다 | v | come to meet | motion
마지막 길+을 배웅하다 | v | bid a final farewell | act | 의=to vi
마찰+을 빚다 | v | clash | event
마찰+을 일으키다 | v | cause friction | act | 와=with
마침표+를 찍다 | v | put an end | act | 에=to
막+을 내리다 | v | come to an end | event | vi
막+이 오르다 | v | begin | event
막+을 올리다 | v | open | event | vi
막바지+에 이르다 | v | near the end | event | vi
막바지+에 접어들다 | v | enter the final stage | event | vi
막아 내다 | v | fend off | act
만남+을 갖다 | v | meet | act | vi 와=with
만들어 내다 | v | create | act
만들어 먹다 | v | cook | act
만만치 않다 | a | formidable | quality
만만치 않다 | a | considerable | quality | subj:비용,가격,부담,반대,여론,반발,비판,우려,저항,후유증,피해,돈,부작용,반론,요금
만만치 않다 | a | not easy | quality | post subj:일,과정,작업,상황,여건,현실,것,길
만전+을 기하다 | v | make every effort | act | 에=on
만족감+을 나타내다 | v | express satisfaction | speech | 에=with
만족감+을 드러내다 | v | express satisfaction | speech | 에=with
만족감+을 표현하다 | v | express satisfaction | speech | 에=with
만족도+가 높다 | a | highly satisfied | state
만족할 만하다 | a | satisfactory | quality
만회골+을 넣다 | v | pull a goal back | act | vi
말+을 가로막다 | v | interrupt | speech | 의=obj
말+을 건네다 | v | speak | speech
말+을 걸다 | v | talk | speech | 에게=to
말+을 꺼내다 | v | bring it up | speech
말+을 끊다 | v | interrupt | speech | 의=obj
말+을 놓다 | v | speak informally | speech
말+을 인용하다 | v | quote | speech | 의=obj
말+이 느리다 | v | talk slowly | speech | vi
말+을 더듬다 | v | stutter | speech
말+을 돌리다 | v | change the subject | speech
말+이 되다 | v | make sense | state | vi stative
말+을 듣다 | v | listen | perception | 의=to
말+을 따르다 | v | obey | act | 의=obj
말+이 많다 | a | talkative | quality
말+이 맞다 | v | be right | state
말+을 맞추다 | v | get one's story straight | speech | vi
말+을 믿다 | v | believe | thought | 의=obj stative
말+을 바꾸다 | v | change one's story | speech
말+을 붙이다 | v | talk | speech | vi 에게=to
말+이 빠르다 | v | talk fast | speech | vi
말+을 섞다 | v | talk | speech | vi 와=to
말+이 심하다 | v | go too far | speech | vi
말+을 아끼다 | v | decline to comment | speech | 에=on
말+이 안 되다 | v | make no sense | state | stative
말+이 없다 | a | silent | state
말+이 옳다 | a | right | state
말+을 잃다 | a | speechless | emotion
말+을 잇다 | v | continue | speech
말+을 자르다 | v | interrupt | speech | 의=obj
말+을 타다 | v | ride a horse | motion
말+이 통하다 | v | communicate | speech | vi
말+을 하다 | v | say | speech
말+을 하다 | v | speak | speech | obj:-
말+을 흐리다 | v | trail off | speech | vi
말꼬리+를 잡다 | v | nitpick | speech | vi
말끝+을 흐리다 | v | trail off | speech | vi
말다툼+을 벌이다 | v | argue | speech | vi
말대꾸+를 하다 | v | talk back | speech | vi
말도 안 되다 | a | absurd | quality
말로 다 할 수 없다 | a | indescribable | quality
말로 표현 못하다 | a | indescribable | quality
말로 표현+이 안 되다 | a | beyond words | quality | post
말로 표현할 수 없다 | a | indescribable | quality
말문+이 막히다 | a | speechless | state
말문+을 열다 | v | begin to speak | speech | vi
말수+가 적다 | a | quiet | quality
말썽+을 부리다 | v | cause trouble | act
말썽+을 일으키다 | v | cause trouble | act | vi
말썽+을 피우다 | v | cause trouble | act
말씀+을 나누다 | v | talk | speech | vi
말씀+을 드리다 | v | tell | speech | 에게=obj
말주변+이 없다 | a | inarticulate | quality
말할 것도 없다 | v | go without saying | state | vi stative
맘+에 걸리다 | v | weigh on one's mind | emotion | vi
맘+에 드시다 | v | like | emotion | 이=obj stative
맘+에 들다 | v | like | emotion | 이=obj stative
맘+을 먹다 | v | make up one's mind | thought | comp=to
맘+이 아프다 | a | heartbroken | emotion
맘+에 와닿다 | v | resonate | emotion | vi
맘+을 졸이다 | v | fret | emotion | vi
맘+이 편하다 | v | feel at ease | emotion | vi
맛+이 가다 | v | go bad | change
맛+이 나다 | v | taste | state | vi stative 의=like
맛+을 내다 | v | add flavor | act
맛+을 들이다 | v | develop a taste | change | 에=for
맛+을 보다 | v | taste | perception | 의=obj
맛+이 없다 | v | taste bad | state | stative
맛+이 있다 | a | delicious | quality
맛+이 좋다 | v | taste good | state | stative
맛깔+이 나다 | a | delightful | quality
망+을 가르다 | v | find the net | event | vi
망+을 보다 | v | keep watch | act
망명길+에 오르다 | v | go into exile | motion | vi
망신+을 당하다 | v | be humiliated | event
망신+을 주다 | v | humiliate | act | 에게=obj
맞대결+을 펼치다 | v | face off | act | vi 와=against
맞서 싸우다 | v | fight | act | 에=against 와=against 에게=against
맞아 주다 | v | welcome | act
맞아 죽다 | v | be beaten to death | event | 에게=by
맞이해 주다 | v | welcome | act
맞장구+를 치다 | v | chime in | speech
매+를 맞다 | v | be beaten | event | 에게=by
매너+가 없다 | a | rude | quality
매너+가 있다 | a | well-mannered | quality
매너+가 좋다 | a | well-mannered | quality
매듭+을 짓다 | v | wrap _ up | act
매력+이 넘치다 | a | charming | quality
매력+을 느끼다 | a | attracted | emotion | 에=to 에게=to
매력+에 빠지다 | v | be charmed | emotion | 의=by
매력+이 없다 | a | unattractive | quality
매력+이 있다 | a | attractive | quality
매물+로 나오다 | v | be put up for sale | event
매물+로 내놓다 | v | put _ up for sale | act
맥+을 같이하다 | v | be in line | state | 와=with stative
맥+이 끊기다 | v | die out | event | vi
맥+이 빠지다 | v | feel deflated | emotion
맥+이 없다 | a | listless | state
맥+을 잇다 | v | carry on the tradition | act | 의=of
맥+을 짚다 | v | take the pulse | act | 의=of
맥+이 풀리다 | v | feel deflated | emotion | vi
맹위+를 떨치다 | v | rage | event
머리+를 감다 | v | wash one's hair | act
머리+를 굴리다 | v | rack one's brains | thought
머리+를 긁다 | v | scratch one's head | act
머리+를 기르다 | v | grow one's hair | act
머리+를 깎다 | v | get a haircut | act
머리+가 나쁘다 | a | stupid | quality
머리+에 남다 | v | stick in the mind | state | vi
머리+를 다듬다 | v | get a trim | act | vi
머리+에 떠오르다 | v | come to mind | thought
머리+를 말리다 | v | dry one's hair | act
머리+를 맞대다 | v | put one's heads together | act
머리+를 묶다 | v | tie one's hair back | act
머리+가 벗겨지다 | v | go bald | change | vi
머리+가 복잡하다 | v | have a lot on one's mind | state | stative
머리+를 빗다 | v | comb one's hair | act
머리+가 빠지다 | v | lose one's hair | event
머리+를 숙이다 | v | bow one's head | act
머리+를 스치다 | v | cross one's mind | thought | vi
머리+를 식히다 | v | clear one's head | act
머리+를 싸매다 | v | rack one's brains | thought | vi
머리+를 쓰다 | v | use one's head | thought
머리+가 아프다 | v | have a headache | state | vi stative
머리+가 어지럽다 | v | feel dizzy | state | vi stative
머리+를 염색하다 | v | dye one's hair | act
머리+를 자르다 | v | get a haircut | act
머리+를 조아리다 | v | bow low | act | vi 에게=to
머리+가 좋다 | a | smart | quality
머리+를 짜내다 | v | rack one's brains | thought
머리+를 하다 | v | get one's hair done | act
머리+를 흔들다 | v | shake one's head | act
머리+에 맴돌다 | v | linger in one's mind | state | vi
머릿속+에 남다 | v | stick in the mind | state | vi
머릿속+에 맴돌다 | v | linger in the mind | state | vi
먹어 보다 | v | try | act
먹어 치우다 | v | eat _ up | act
먹이+로 삼다 | v | feed | act | 을=on
먹이+를 주다 | v | feed | act | 에=obj 에게=obj
먹이+를 찾다 | v | look for food | act | vi
먼 길+을 오다 | v | come a long way | motion | vi
먼지+가 쌓이다 | v | gather dust | change | vi
먼지+를 털다 | v | dust | act | 의=obj
멀미+가 나다 | v | get motion sickness | state
멈춰 서다 | v | stop | motion | vi
멈춰 세우다 | v | stop | act
멋+을 내다 | v | dress up | act
멋+을 부리다 | v | dress up | act
멍+이 들다 | v | get bruised | event
메가폰+을 잡다 | v | direct | act | 의=obj
메고 다니다 | v | carry | act
메달+을 따다 | v | win a medal | sport
메시지+를 전하다 | v | deliver a message | speech
메일+이 오다 | v | get an email | event | 에게=from 에서=from
멱살+을 잡다 | v | grab _ by the collar | act | 의=obj
면담+을 갖다 | v | meet | act | vi 와=with
면모+를 갖추다 | v | take shape | change | vi 의=as
면모+를 과시하다 | v | show one's qualities | act | vi 의=as
면목+이 없다 | a | ashamed | emotion
면박+을 주다 | v | humiliate | speech | 에게=obj
면접+을 보다 | v | have an interview | act
면허+를 따다 | v | get a license | act
면회+를 가다 | v | visit | motion | vi
멸종 위기+에 처하다 | a | endangered | state
명령+을 내리다 | v | give an order | speech | comp=to
명령+을 받다 | v | be ordered | event | 의=by 에게=by comp=to
명맥+을 유지하다 | v | survive | state | vi
명맥+을 잇다 | v | keep the tradition alive | act | 의=of
명복+을 빌다 | v | pray for the soul | speech | 의=of
명분+을 삼다 | v | use _ as a pretext | act
명성+을 남기다 | v | leave one's mark | act | 로=as
명성+이 높다 | a | renowned | quality | 로=for
명성+을 떨치다 | v | become famous | event | vi 로=as
명성+을 얻다 | v | gain fame | event | 로=as
명예+를 걸다 | v | stake one's honor | act | 에=on
명예+를 회복하다 | v | restore one's honor | act | vi
명예+를 훼손하다 | v | defame | crime | 의=obj
명확히 하다 | v | clarify | speech
모+를 심다 | v | plant rice | act | vi
모국어+로 하다 | v | speak _ natively | state | stative
모델+로 하다 | v | be modeled | state | 을=on stative
모든 것+을 걸다 | v | stake everything | act | vi 에=on
모르쇠+로 일관하다 | v | feign ignorance | act | vi
모범+이 되다 | v | set an example | act | 에게=for 의=for
모범+을 보이다 | v | set an example | act | 에게=for
모습+을 감추다 | v | disappear | event
모습+을 갖추다 | v | take shape | change | vi
모습+을 나타내다 | v | appear | event | vi
모습+을 드러내다 | v | appear | event | vi
모습+을 보이다 | v | appear | event
모시고 가다 | v | take | motion
모시고 오다 | v | bring | motion
모아 두다 | v | save | act
모여 살다 | v | live together | state | vi
모욕+을 당하다 | v | be insulted | event | 에게=by
모욕+을 주다 | v | insult | speech | 에게=obj
모임+을 가지다 | v | hold a meeting | act
모임+을 갖다 | v | hold a meeting | act | vi
모친상+을 당하다 | v | lose one's mother | event
모티브+로 하다 | v | be inspired | state | 을=by stative
목 졸라 살해하다 | v | strangle _ to death | crime
목 졸라 죽이다 | v | strangle _ to death | crime
목+을 가다듬다 | v | clear one's throat | act | vi
목+에 걸다 | v | win | event | obj:메달,금메달,은메달,동메달
목+에 걸다 | v | wear _ around one's neck | act | obj:목걸이,명찰,사원증,카메라,줄,이름표
목+에 걸리다 | v | get stuck in the throat | event
목+이 마르다 | a | thirsty | state
목+을 매다 | v | hang oneself | act
목+이 메다 | v | choke up | emotion
목+을 베다 | v | behead | act | 의=obj
목+이 쉬다 | a | hoarse | state
목+이 아프다 | v | have a sore throat | state | stative
목+이 잠기다 | a | hoarse | state
목+을 조르다 | v | strangle | crime | 의=obj
목+을 축이다 | v | quench one's thirst | act
목+이 타다 | a | parched | state
목덜미+를 잡다 | v | grab _ by the neck | act | 의=obj
목소리+를 낮추다 | v | lower one's voice | speech
목소리+를 내다 | v | speak out | speech | vi
목소리+를 높이다 | v | raise one's voice | speech
목소리+를 모으다 | v | speak with one voice | speech | vi
목숨+을 건지다 | v | survive | event
목숨+을 걸다 | v | risk one's life | act | vi
목숨+을 구하다 | v | save | act | 의=obj
목숨+을 끊다 | v | take one's own life | act | vi
목숨+을 노리다 | v | try to kill | crime | 의=obj
목숨+을 바치다 | v | give one's life | act | 에=for
목숨+을 부지하다 | v | stay alive | state | vi
목숨+을 빼앗다 | v | kill | act | 의=obj
목숨+을 앗아 가다 | v | claim the lives | event | 의=of
목숨+을 잃다 | v | lose one's life | event | vi
목욕+을 하다 | v | take a bath | act
목적+을 두다 | v | aim | act | vi 에=at
목적+으로 하다 | v | be aimed | state | 을=at comp=to
목청+을 높이다 | v | raise one's voice | speech | vi
목표+를 두다 | v | aim | act | vi 에=at
목표+로 삼다 | v | target | act | comp=to
목표+를 세우다 | v | set a goal | thought | comp=of
목표+로 하다 | v | aim | state | 을=for comp=to stative
몰고 가다 | v | drive | motion
몰고 다니다 | v | drive | motion
몰고 오다 | v | bring | motion
몰아 보다 | v | binge-watch | perception
몰입+이 되다 | v | get immersed | emotion | vi 에=in
몰입감+이 있다 | a | engrossing | quality
몰입감+이 좋다 | a | engrossing | quality
몰입도+가 높다 | a | engrossing | quality
몰입도+가 좋다 | a | engrossing | quality
몸+을 가누다 | v | keep one's balance | act | vi
몸+을 굽히다 | v | bend down | act
몸+을 기대다 | v | lean | act | vi 에=against
몸+에 나쁘다 | a | unhealthy | quality
몸+을 날리다 | v | dive | motion | vi
몸+을 낮추다 | v | crouch | act | vi
몸+을 녹이다 | v | warm oneself | act
몸+을 담그다 | v | soak | act | vi 에=in
몸+을 담다 | v | work | state | vi 에=at
몸+을 던지다 | v | throw oneself | act | 에=into
몸+을 돌리다 | v | turn around | act
몸+을 떨다 | v | shiver | act
몸+을 만들다 | v | get in shape | act | vi
몸+에 맞다 | v | fit | state | stative
몸+을 맡기다 | v | give oneself over | act | vi 에=to
몸+이 무겁다 | v | feel sluggish | state | vi stative
몸+을 바치다 | v | devote oneself | act | vi 에=to
몸+에 배다 | v | become second nature | state
몸+이 불편하다 | a | disabled | state
몸+을 사리다 | v | play it safe | act
몸+을 숙이다 | v | bend down | act | vi
몸+을 숨기다 | v | hide | act
몸+을 싣다 | v | board | motion | 에=obj
몸+을 씻다 | v | wash oneself | act
몸+이 아프다 | a | sick | state
몸+이 안 좋다 | v | feel unwell | state | stative
몸+이 약하다 | a | frail | state
몸+을 움직이다 | v | move | act | vi
몸+을 웅크리다 | v | curl up | act | vi
몸+에 익히다 | v | master | act
몸+을 일으키다 | v | get up | act
몸+이 좋다 | v | feel well | state | stative vi
몸+에 좋다 | a | healthy | quality
몸+에 지니다 | v | carry | act
몸+을 팔다 | v | sell one's body | act | vi
몸+을 풀다 | v | warm up | act | vi
몸+을 피하다 | v | take refuge | motion | vi 로=in
몸매+가 좋다 | v | have a good figure | state | stative
몸무게+가 나가다 | v | weigh | state | stative
몸무게+가 늘다 | v | gain weight | change
몸무게+가 줄다 | v | lose weight | change
몸무게+를 줄이다 | v | lose weight | change | vi
몸부림+을 치다 | v | struggle | act
몸살+이 나다 | v | ache all over | state
몸살+을 앓다 | v | suffer | state | 로=from
몸서리+를 치다 | v | shudder | emotion | vi 에=at
몸싸움+을 벌이다 | v | scuffle | act
몸집+이 작다 | a | small | size
몸집+이 크다 | a | large | size
못+을 박다 | v | make it clear | speech
못 박다 | v | make _ clear | speech
묘안+을 내다 | v | come up with a good idea | thought | vi
무게+가 가볍다 | a | light | quality
무게+가 나가다 | v | weigh | state | stative
무게+를 두다 | v | give weight | act | 에=to
무게+가 무겁다 | a | heavy | quality
무게+를 싣다 | v | lend weight | act | 에=to
무게+를 잡다 | v | put on airs | act | vi
무게+를 재다 | v | weigh | act | 의=obj
무게감+이 있다 | a | weighty | quality
무기+를 들다 | v | take up arms | act | vi
무기+를 버리다 | v | lay down one's arms | act | vi
무너져 내리다 | v | collapse | event | vi
무대+에 복귀하다 | v | return to the stage | act | vi
무대+에 서다 | v | take the stage | act
무대+에 오르다 | v | take the stage | act
무대+에 올리다 | v | stage | act
무대+로 하다 | v | be set | state | 을=in stative
무덤+을 파다 | v | dig a grave | act | vi
무례하기 짝이 없다 | a | extremely rude | quality
무료 개방되다 | v | be opened free of charge | event
무료 개방하다 | v | open _ free of charge | act
무릎+을 꿇다 | v | kneel | act | vi
무릎+을 치다 | v | slap one's knee | act | vi
무리+가 가다 | v | put a strain | state | vi 에=on
무리+가 없다 | v | have no difficulty | state | vi stative comp=ing
무리 짓다 | v | gather | motion | vi
무리+가 있다 | a | unreasonable | quality
무리+를 이루다 | v | form groups | act | vi
무리+를 짓다 | v | form groups | act
무리수+를 두다 | v | overreach | act | vi
무서움+이 없다 | a | fearless | quality
무승부+를 거두다 | v | draw | act | 와=with
무승부+를 기록하다 | v | draw | event | vi 와=with
무승부+로 끝나다 | v | end in a draw | event | vi
무안+을 주다 | v | embarrass | speech | 에게=obj
무용+을 하다 | v | dance | act | vi
무용지물+이 되다 | v | become useless | change | vi
무위+로 돌아가다 | v | come to nothing | event | vi
무죄+를 선고받다 | v | be acquitted | event
무죄+를 선고하다 | v | acquit | act | 에게=obj
무죄+를 주장하다 | v | plead not guilty | speech
무죄 판결+을 받다 | v | be acquitted | event | 로=of
묵비권+을 행사하다 | v | remain silent | act
문+을 나서다 | v | walk out the door | motion | vi
문+을 닫다 | v | close the door | act
문+을 닫다 | v | close | event | vi subj:@org,@building,가게,식당,상점,공장,은행,학교,@place,공원,박물관,매장,병원,호텔,회사,업체,극장,서점,카페,백화점,슈퍼,마트 near:시,영업,일요일,주말,폐업,결국,년,월,매장,가게,식당,공장,학교,잇따라
문+을 두드리다 | v | knock on the door | act
문+을 열다 | v | open the door | act
문+을 열다 | v | open | event | vi subj:@org,@building,가게,식당,상점,공장,은행,학교,선수촌,박물관,매장,공원,@place,병원 near:시,영업,일요일,주말,년,국립공원,개장,개관,개업,처음,새로,올해,지난해,내년,월,지난달,오전,매장,센터
문+을 잠그다 | v | lock the door | act | vi
문상+을 가다 | v | pay one's condolences | motion | vi
문자+를 남기다 | v | leave a text | speech | 에게=for
문자+를 보내다 | v | text | speech | 에게=obj
문자+가 오다 | v | get a text | event | 에게=from 에서=from
문자+를 하다 | v | text | speech | 에게=obj
문전성시+를 이루다 | a | crowded | state | 로=with
문제+를 내다 | v | pose a question | speech
문제+가 되다 | v | be a problem | state | 에게=for
문제+가 많다 | a | problematic | quality
문제+로 삼다 | v | take issue | speech | 을=with
문제+를 맞추다 | v | get the answer right | act
문제+를 맞히다 | v | get the answer right | act
문제+를 일으키다 | v | cause problems | event | 에=for
문제+를 제기하다 | v | raise an issue | speech | 에=with
문제점+이 없다 | v | have no problems | state
문턱+을 낮추다 | v | lower the barrier | act | vi
문턱+을 넘다 | v | clear | act | 의=obj
문턱+이 높다 | a | hard to get into | quality | post
문호+를 개방하다 | v | open one's doors | act | 에=to 에게=to
물+을 긷다 | v | draw water | act | 에서=from
물+을 끓이다 | v | boil water | act
물+을 내리다 | v | flush | act
물+을 먹다 | v | drink water | act | vi
물+에 빠지다 | v | fall into the water | event
물+이 빠지다 | v | drain | event | vi
물+을 뿌리다 | v | spray water | act | 에=on
물+이 새다 | v | leak | event | vi
물+을 잠그다 | v | turn off the water | act | vi
물+에 잠기다 | v | be flooded | event
물+을 주다 | v | water | act | 에=obj
물+을 틀다 | v | turn on the water | act | vi
물+에 휩쓸리다 | v | be swept away by the water | event
물거품+이 되다 | v | come to nothing | event
물고 늘어지다 | v | keep harping | act | 을=on
물기+를 빼다 | v | drain | act | 의=obj
물기+를 제거하다 | v | dry | act | 의=obj
물꼬+를 트다 | v | open the way | act | 의=for
물놀이+를 하다 | v | play in the water | act
물망+에 오르다 | v | be considered | event | 에=for 의=for
물망+에 올리다 | v | consider | thought | 로=for
물바다+가 되다 | v | be flooded | event
물의+를 빚다 | v | cause controversy | event
물의+를 일으키다 | v | cause controversy | event
물집+이 잡히다 | v | get a blister | event | 에=on
뭇매+를 맞다 | v | come under fire | event | 의=from
미궁+에 빠지다 | v | remain a mystery | state | vi
미귀가 신고하다 | v | report _ missing | speech
미끼+를 물다 | v | take the bait | act | vi
미련+이 남다 | v | have regrets | emotion | stative
미련+을 버리다 | v | let go | emotion | vi 에=of
미루어 보다 | v | judge | thought | 로=from
미뤄 두다 | v | put _ off | act
미뤄 보다 | v | judge | thought | 로=from
미소+가 지어지다 | v | smile | act | vi
미소+를 띠다 | v | smile | act | vi
미소+를 보내다 | v | smile | act | vi 에게=at
미소+를 짓다 | v | smile | act | vi 에게=at
미수+에 그치다 | v | fail | event | vi
미움+을 받다 | v | be hated | state | 의=by 에게=by stative
미움+을 사다 | v | be hated | state | 의=by 에게=by stative
민원+을 넣다 | v | file a complaint | speech | 에=with
민원+을 제기하다 | v | file a complaint | speech | 에=with
믿겨지지 않다 | a | hard to believe | quality | post
믿고 따르다 | v | trust | act
믿고 보다 | a | ever-reliable | quality
믿기지 않다 | a | hard to believe | quality | post
믿기지가 않다 | a | hard to believe | quality | post
믿어지지 않다 | a | hard to believe | quality | post
믿을 것이 못 되다 | a | unreliable | quality
믿을 게 못 되다 | a | unreliable | quality
믿을 만하다 | a | reliable | quality
믿음+이 가다 | v | trust | emotion | 이=obj 에게=obj stative
믿음+을 주다 | v | inspire confidence | act | 에게=in
밀고 나가다 | v | push ahead | act | 을=with
밀도+가 높다 | a | dense | quality
밀도+가 있다 | a | intense | quality
밀어 넣다 | v | push | act | 에=into 로=into
밑+으로 내려가다 | v | go down | motion | vi
밑거름+이 되다 | v | lay the groundwork | state | 의=for
밑도 끝도 없다 | a | pointless | quality
밑줄+을 치다 | v | underline | act | 에=obj
