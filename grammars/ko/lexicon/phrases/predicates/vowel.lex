아귀+가 맞다 | v | add up | state | vi stative
아기+를 가지다 | v | have a baby | event | vi
아기+를 갖다 | v | have a baby | event | vi
아기+를 낳다 | v | have a baby | event
아껴 쓰다 | v | save | act
아내+로 삼다 | v | take _ as one's wife | act
아래+로 내려가다 | v | go down | motion | vi
아르바이트+를 하다 | v | work part-time | act | vi
아무래도 상관없다 | v | not matter | state | vi stative
아부+를 떨다 | v | flatter | speech | 에게=obj
아수라장+이 되다 | v | descend into chaos | change | vi
아쉬움+을 남기다 | a | disappointing | quality
아쉬움+을 남기다 | v | cause disappointment | emotion | vi
아쉬움+이 남다 | a | disappointing | quality
아쉬움+을 드러내다 | v | express disappointment | act | 에=at
아쉬움+을 표하다 | v | express regret | act | 에=over
아쉬움+이 많다 | a | very disappointing | emotion
아쉬움+이 있다 | a | a little disappointing | emotion
아쉬움+이 크다 | a | very disappointing | emotion
아연 도금하다 | v | galvanize | act
아이+를 가지다 | v | have a child | event | vi
아이+를 갖다 | v | have a child | event | vi
아이+를 낳다 | v | have a child | event
아이+를 보다 | v | babysit | act | vi
아이+를 지우다 | v | have an abortion | act | vi
아이+를 키우다 | v | raise a child | act
아이디어+를 내다 | v | come up with an idea | thought
아침+을 거르다 | v | skip breakfast | act
아침+을 먹다 | v | have breakfast | act
아픔+을 겪다 | v | suffer pain | act
아픔+을 나누다 | v | share the pain | act
아픔+을 딛다 | v | overcome pain | act
악+을 쓰다 | v | scream | speech | vi
악담+을 퍼붓다 | v | curse | speech | 에게=at
악명+이 높다 | a | notorious | quality | 로=for
악명+을 떨치다 | a | notorious | state | 로=for
악몽+을 꾸다 | v | have a nightmare | event
악수+를 나누다 | v | shake hands | act
악수+를 하다 | v | shake hands | act | vi
악영향+을 끼치다 | v | harm | act | 에=obj 에게=obj
악영향+을 미치다 | v | harm | act | 에=obj 에게=obj
악영향+을 주다 | v | harm | act | 에=obj 에게=obj
악의+가 있다 | a | malicious | quality
악플+을 달다 | v | post malicious comments | act | 에=on
악화일로+를 걷다 | v | keep getting worse | act | vi
안+으로 들어가다 | v | go inside | motion | 의=obj
안+으로 들어오다 | v | come inside | motion | vi 의=obj
안간힘+을 쓰다 | v | struggle | act | vi comp=to
안개+가 끼다 | a | foggy | weather
안개+가 자욱하다 | a | foggy | weather
안개+가 짙다 | a | foggy | weather
안겨 주다 | v | give | transfer
안내+를 받다 | v | be guided | event | 의=by
안달+이 나다 | a | impatient | emotion | comp=to
안면+이 있다 | a | acquainted | state | 와=with
안목+이 있다 | v | have a good eye | state | 에=for stative
안방+에 먹히다 | v | work with TV viewers | event | vi
안부+를 묻다 | v | ask | speech | 의=after
안부+를 전하다 | v | say hello | speech
안색+이 나쁘다 | v | look pale | state | vi stative
안심+이 되다 | a | relieved | emotion
안전벨트+를 매다 | v | fasten one's seat belt | act
안정+을 되찾다 | v | regain stability | change
안정+을 찾다 | v | stabilize | change
안타+를 때리다 | v | get a hit | act
안타+를 맞다 | v | give up a hit | act | 에게=to
안타+를 뽑아내다 | v | get a hit | act
안타+를 치다 | v | get a hit | act
안타까움+을 더하다 | v | add to the sadness | act | vi
안타까움+을 자아내다 | v | sadden people | act | vi
알+을 까다 | v | hatch eggs | act | vi
알+을 낳다 | v | lay eggs | event
알+을 품다 | v | incubate eggs | act
알고 지내다 | v | know | state | 와=obj stative
알람+을 맞추다 | v | set an alarm | act
알레르기+가 있다 | a | allergic | state | 에=to
알맹이+가 없다 | a | lacking in substance | quality | post
알바+를 하다 | v | work part-time | act
알아 두다 | v | keep _ in mind | thought
암+에 걸리다 | v | get cancer | event
암살 시도하다 | v | try to assassinate | crime
압력+을 가하다 | v | put pressure | act | 에=on 에게=on
압력+을 넣다 | v | pressure | act | 에=obj 에게=obj comp=objto
압력+을 받다 | v | come under pressure | event | 의=from 에게=from comp=to
압력+을 이기지 못하다 | v | give in to pressure | act | 의=from
압력+을 행사하다 | v | put pressure | act | 에게=on 에=on
압박+을 가하다 | v | put pressure | act | 에=on 에게=on
압박+을 더하다 | v | add pressure | act | 에=on
압박+을 받다 | v | come under pressure | event | 의=from 에게=from comp=to
압박+을 주다 | v | pressure | act | 에=obj 에게=obj comp=objto
압수수색+을 당하다 | v | be raided | act | 의=by
압수수색+을 받다 | v | be raided | act | 의=by
압수수색+을 벌이다 | v | raid | act | 에=obj
앙갚음+을 하다 | v | get even | act | vi 에게=with
앙심+을 품다 | v | hold a grudge | emotion | 에=over 에게=against
앞+에 나서다 | v | step forward | act | vi
앞+을 가로막다 | v | block the way | act | 의=of
앞+으로 나아가다 | v | move forward | motion
앞+을 내다보다 | v | look ahead | thought | vi
앞+을 다투다 | v | scramble | act | vi comp=to
앞뒤+를 가리다 | v | think twice | act | vi
앞뒤+가 맞다 | v | add up | state | stative
앞서 나가다 | v | take the lead | event | vi
앞으로 나아가다 | v | move forward | motion | vi
앞장+을 서다 | v | take the lead | act | vi 에=in
애+를 먹다 | v | have trouble | state | comp=ing 에=with
애+를 쓰다 | v | try hard | act | comp=to
애+가 타다 | a | anxious | emotion
애+를 태우다 | v | fret | emotion
애간장+을 태우다 | v | fret | emotion | vi
애교+가 많다 | a | charming | quality
애교+를 부리다 | v | act cute | act
애도+를 표하다 | v | offer condolences | speech
애정+이 가다 | v | feel attached | act | vi 에=to 에게=to
애정 어리다 | a | affectionate | quality
애정+을 갖다 | v | care | emotion | vi 에=about stative
애정+을 과시하다 | v | show off one's affection | act | 에=for
애정+을 드러내다 | v | express affection | act | 에=for
애정+을 쏟다 | v | lavish affection | act | 에=on
액셀+을 밟다 | v | step on the gas | act | vi
앨범+을 내다 | v | release an album | act
야구+를 하다 | v | play baseball | sport
야근+을 하다 | v | work late | act | vi
야단+을 맞다 | v | be scolded | event | 에게=by
야단+을 치다 | v | scold | speech | 에게=obj
야심 차다 | a | ambitious | quality
야유+를 보내다 | v | boo | speech | 에게=obj 에=obj
약+을 먹다 | v | take medicine | act | vi
약+을 바르다 | v | apply ointment | act | 에=to
약+이 오르다 | a | annoyed | emotion
약+을 올리다 | v | tease | act | 의=obj
약+을 짓다 | v | get a prescription filled | act | vi
약세+를 보이다 | v | perform weakly | state
약세+를 이어 가다 | v | remain weak | act | vi
약속+을 깨다 | v | break one's promise | act | vi
약속+을 어기다 | v | break one's promise | act | 와=to
약속+을 잡다 | v | make an appointment | act
약속+을 지키다 | v | keep one's promise | act | 와=to
약속+을 틀다 | v | break a promise | act | vi
약속+을 하다 | v | make a promise | speech | 와=to comp=to
약식 기소되다 | v | be summarily indicted | event
약식 기소하다 | v | indict _ summarily | act
양다리+를 걸치다 | v | two-time | act | vi
양성 반응+을 보이다 | v | test positive | event | vi 에=for
양성 판정+을 받다 | v | test positive | event | vi
양성+으로 판정되다 | v | test positive | event | vi
양심+이 없다 | a | shameless | quality
양치+를 하다 | v | brush one's teeth | act
양치질+을 하다 | v | brush one's teeth | act
양해+를 구하다 | v | ask for understanding | speech | 에게=from
얘기+를 꺼내다 | v | bring up the subject | speech | vi
얘기+를 나누다 | v | talk | speech | 와=with
얘기+를 하다 | v | talk | speech | 의=about 와=with 에게=to
어깨+를 나란히 하다 | v | stand shoulder to shoulder | state | 와=with
어깨+가 무겁다 | v | feel a heavy responsibility | emotion | stative
어깨+를 으쓱하다 | v | shrug | act
어깨+를 펴다 | v | straighten one's shoulders | act | vi
어려움+을 겪다 | v | have difficulty | state | 에=with comp=ing
어려움+에 빠지다 | v | get into trouble | event | vi
어려움+이 있다 | v | have difficulty | state | comp=ing 에=with stative
어려움+에 처하다 | v | be in trouble | state | stative
어려움+을 호소하다 | v | complain of difficulties | act | vi
어리광+을 부리다 | v | act like a baby | act | vi
어안+이 벙벙하다 | a | dumbfounded | emotion
어이+가 없다 | a | dumbfounded | emotion
어쩔 수 없다 | a | unavoidable | quality
어쩔 줄 모르다 | v | be at a loss | emotion
어처구니+가 없다 | a | absurd | quality
억울함+을 호소하다 | v | protest one's innocence | speech | vi
억장+이 무너지다 | a | heartbroken | emotion
억지+를 부리다 | v | be unreasonable | act
억지+가 심하다 | a | very contrived | quality
언급+을 거부하다 | v | decline to comment | speech | 에=on
언급+을 회피하다 | v | decline to comment | speech | 에=on
언덕+을 오르다 | v | climb a hill | act
언성+을 높이다 | v | raise one's voice | speech
언쟁+을 벌이다 | v | argue | speech | vi
얻어 내다 | v | win | act | 에게=from
얻어 내다 | v | obtain | act | 에게=from obj:정보,자료,자백,진술,허가
얻어 내다 | v | draw | act | obj:볼넷,파울,반칙
얼굴+을 내밀다 | v | show one's face | act
얼굴+이 두껍다 | a | shameless | quality
얼굴+을 맞대다 | v | meet face to face | act | vi
얼굴+이 붉어지다 | v | blush | emotion
얼굴+을 붉히다 | v | blush | emotion
얼굴+을 비추다 | v | show up | act | vi 에=at
얼굴+이 빨개지다 | v | blush | emotion
얼굴+을 씻다 | v | wash one's face | act
얼굴+을 알리다 | v | become known | change | vi
얼굴+을 찌푸리다 | v | frown | act
얼굴+을 찡그리다 | v | grimace | act
얼룩+이 지다 | a | stained | state
얼어 죽다 | v | freeze to death | event | vi
엄두+가 나다 | v | dare | state | comp=to stative
엄두+를 내다 | v | dare | act | comp=to
엄살+을 떨다 | v | make a fuss | act | vi
엄살+을 부리다 | v | make a fuss | act | vi
엄지+를 들다 | v | give a thumbs-up | act | vi
엄지+를 치켜세우다 | v | give a thumbs-up | act | vi
엄포+를 놓다 | v | threaten | act | comp=to
업+으로 하다 | v | do _ for a living | act
업무+를 맡다 | v | be in charge | act | 의=of
업무+를 보다 | v | work | act | vi
업무+에 복귀하다 | v | return to work | act | vi
업무+를 하다 | v | do work | act
업무 협약+을 맺다 | v | sign a memorandum of understanding | act
엉망+이 되다 | v | be ruined | event
엉망으로 만들다 | v | mess _ up | act
에너지+가 넘치다 | a | energetic | quality
에러+가 나다 | v | have an error | event | vi
에어컨+을 가동하다 | v | run the air conditioning | act | vi
에어컨+을 틀다 | v | turn on the air conditioner | act
여념+이 없다 | a | busy | state | 에=with
여드름+이 나다 | v | get pimples | event | 에=on
여론+에 편승하다 | v | follow public opinion | act | vi
여론+을 수렴하다 | v | gather public opinion | act
여론+을 조작하다 | v | manipulate public opinion | act
여운+이 가시다 | v | wear off | act | vi
여운+이 길다 | v | linger | act | vi stative
여운+을 남기다 | v | leave a lasting impression | event | vi
여운+이 남다 | v | linger | state | vi
여운+을 주다 | v | leave a lasting impression | act | 에게=on
여유+를 가지다 | v | take it easy | act | vi
여유+를 갖다 | v | take it easy | act | vi
여유+를 부리다 | v | take one's time | act
여유+를 즐기다 | v | relax | act | vi
여의치 않다 | a | difficult | quality
여장+을 풀다 | v | unpack | act | vi
여지+를 남기다 | v | leave room | act | 의=for
여지+를 두다 | v | leave room | act | 의=for
여행+을 가다 | v | go on a trip | motion | vi
여행+을 다녀오다 | v | take a trip | act | 로=to
여행+을 다니다 | v | travel | motion
여행+을 떠나다 | v | go on a trip | motion
여행+을 오다 | v | come on a trip | act | vi
여행+을 즐기다 | v | enjoy a trip | act
여행+을 하다 | v | travel | motion | vi
여행길+에 오르다 | v | set out on a trip | motion | vi
역+을 맡다 | v | play the role | act | 의=of
역+을 소화하다 | v | play the role | act | 의=of
역+을 하다 | v | play the role | act | 의=of
역경+을 딛다 | v | overcome adversity | act
역대 최다 | a | record-high | size
역량+이 있다 | a | capable | quality
역량+을 집중하다 | v | focus one's efforts | act | 에=on
역사+가 길다 | v | have a long history | state | stative
역사+가 깊다 | v | have a long history | state | stative
역사+에 남다 | v | go down in history | event | vi 로=as
역사+를 만들다 | v | make history | act | vi
역사+를 쓰다 | v | make history | act | vi
역사+가 오래되다 | v | have a long history | state | stative
역사+가 짧다 | v | have a short history | state | stative
역전+에 성공하다 | v | turn the game around | event | vi
역전승+을 거두다 | v | come from behind to win | act | vi
역전패+를 당하다 | v | suffer a come-from-behind loss | act | 에게=to 에=to
역점+을 두다 | v | focus | act | 에=on
역풍+을 맞다 | v | face a backlash | event | vi
역학 조사+를 하다 | v | conduct an epidemiological investigation | act
역할+을 다하다 | v | do one's part | act | vi
역할+을 담당하다 | v | play a role | act | 의=of
역할+을 맡다 | v | take on a role | act | 의=of
역할+을 소화하다 | v | play the role | act | 의=of
역할+을 수행하다 | v | play a role | act | 의=of
역할+을 차지하다 | v | play a role | act | vi 에서=in
역할+을 하다 | v | play a role | act | 에=in 에서=in
역할+을 해내다 | v | play a role | act
역활+을 하다 | v | play a role | act
연+을 날리다 | v | fly a kite | act | vi
연고+로 하다 | v | be based | state | 을=in
연고지+로 하다 | v | be based | state | 을=in
연관+이 깊다 | a | closely related | quality | 와=to
연관+이 없다 | a | unrelated | state | 와=to
연관+이 있다 | a | related | state | 와=to
연관성+이 있다 | a | related | state | 와=to
연관 짓다 | v | associate | thought | 와=with
연기+에 도전하다 | v | try acting | act | vi
연기+를 마시다 | v | inhale smoke | act
연기+를 못하다 | v | act badly | act | vi stative
연기+를 보이다 | v | give a performance | act
연기+를 선보이다 | v | give a performance | act
연기+를 잘하다 | v | act well | act | vi stative
연기+를 펼치다 | v | give a performance | act
연기+를 하다 | v | act | act | vi
연기력+이 좋다 | a | good at acting | quality
연락+이 끊기다 | v | lose contact | event
연락+을 끊다 | v | cut off contact | act
연락+이 닿다 | v | get in touch | event
연락+이 되다 | v | get in touch | event
연락+이 두절되다 | v | lose contact | event | 와=with
연락+을 드리다 | v | contact | speech | 에게=obj
연락+을 받다 | v | be contacted | event | 의=by 에게=by
연락+이 안되다 | v | be unreachable | act
연락+이 오다 | v | hear back | event | 에게=from 에서=from
연락+을 주고받다 | v | keep in touch | act | vi
연락+을 주다 | v | contact | speech | 에게=obj
연락+을 취하다 | v | contact | speech | 에=obj 에게=obj 와=obj
연락+을 하다 | v | contact | speech | 에게=obj 에=obj 와=obj
연락하고 지내다 | v | keep in touch | state | vi
연령대+가 낮다 | a | younger | quality
연령대+가 높다 | a | older | quality
연료+를 넣다 | v | refuel | act | vi
연민+이 가다 | v | feel sympathy | emotion | vi 에게=for 에=for
연설+을 하다 | v | give a speech | speech
연승+을 거두다 | v | win consecutive games | act | vi
연승+을 달리다 | v | be on a winning streak | state | stative
연승+을 이어 가다 | v | extend one's winning streak | act | vi
연인 관계+가 되다 | v | become a couple | change | vi
연장 운영하다 | v | stay open | act | vi
연장선상+에 있다 | v | be an extension | state | 의=of
연출+을 맡다 | v | direct | act | 의=obj
연출+을 하다 | v | direct | act
연패+를 끊다 | v | snap a losing streak | act | vi
연패+에서 벗어나다 | v | snap a losing streak | act | vi
연패+에 빠지다 | v | be on a losing streak | state | stative
열+을 가하다 | v | apply heat | act | 에=to
열+이 나다 | v | have a fever | state | stative
열+을 받다 | v | get mad | emotion
열+을 받다 | v | be heated | event | subj:@substance,@artifact,@nature
열+을 식히다 | v | cool off | change | vi
열+을 올리다 | v | throw oneself | act | 에=into
열+이 있다 | v | have a fever | state | stative
열려 있다 | a | open | state | 에게=to
열매+를 맺다 | v | bear fruit | event
열변+을 토하다 | v | speak passionately | act | vi
열병+을 앓다 | v | have a fever | state | vi
열쇠+를 쥐다 | v | hold the key | state | 의=to stative
열애+를 인정하다 | v | admit to dating | act | vi
열애 중이다 | v | be dating | state | 와=obj stative
열어 놓다 | v | leave _ open | act
열어 두다 | v | leave _ open | act
열연+을 펼치다 | v | give a passionate performance | act
열의+를 보이다 | v | show enthusiasm | act | 에=for
열정+을 쏟다 | v | pour one's passion | act | 에=into
열풍+을 일으키다 | v | start a craze | event | vi
염두+에 두다 | v | have _ in mind | thought | stative
염증+을 느끼다 | a | fed up | emotion | 에=with
염치+가 없다 | a | shameless | quality
영감+을 받다 | v | be inspired | state | 에서=by 에게=by 에=by
영감+을 얻다 | v | draw inspiration | event | 에서=from 에게=from
영감+을 주다 | v | inspire | act | 에=obj 에게=obj
영상+을 유지하다 | v | stay above freezing | state | vi
영양가+가 높다 | a | nutritious | quality
영양가+가 없다 | a | worthless | quality
영양가+가 있다 | a | nutritious | quality
영어+를 사용하다 | v | speak English | speech | vi
영어+를 쓰다 | v | speak English | speech | vi
영어+를 하다 | v | speak English | speech | stative
영예+를 안다 | v | have the honor | event | comp=of
영장+을 기각하다 | v | deny a warrant | act | 에=for
영장+을 발부하다 | v | issue a warrant | act | 에=for 에게=for
영장+을 신청하다 | v | seek a warrant | act | 에=for
영장+을 청구하다 | v | seek a warrant | act | 에=for
영하+로 떨어지다 | v | fall below zero | act | vi
영하+를 유지하다 | v | stay below freezing | state | vi
영향+을 끼치다 | v | affect | act | 에=obj 에게=obj
영향+을 미치다 | v | affect | act | 에=obj 에게=obj
영향+을 받다 | v | be affected | state | 의=by 에=by 에게=by 에서=by
영향+을 받다 | v | be influenced | state | 의=by 에=by 에게=by 에서=by near:문화,작품,음악,사상,예술,양식,철학,문학,언어,작가,화가
영향+을 유발하다 | v | have an effect | act | 에=on
영향+을 주다 | v | affect | act | 에=obj 에게=obj
영향권+에 들다 | v | come under the influence | act | 의=of vi
영향권+에 들어가다 | v | come under the influence | act | 의=of
영향력+을 미치다 | v | influence | act | 에=obj 에게=obj
영향력+이 있다 | a | influential | quality
영향력+이 크다 | a | influential | quality
영향력+을 행사하다 | v | exert influence | act | 에=on 에게=on
영화+를 보다 | v | watch a movie | perception
영화+를 찍다 | v | shoot a movie | act
예+를 들다 | v | give an example | speech
예감+이 들다 | v | have a feeling | thought | stative
예로 들다 | v | cite _ as an example | speech
예배+를 드리다 | v | worship | act | 에게=obj
예사롭지 않다 | a | unusual | quality
예산+을 투입하다 | v | spend a budget | act | 에=on
예산+을 편성하다 | v | draw up a budget | act
예상+을 깨다 | v | defy expectations | event | vi
예상+을 뒤엎다 | v | defy expectations | event | vi
예상+을 뛰어넘다 | v | exceed expectations | event | vi
예상+을 밑돌다 | v | fall short of expectations | act | vi
예상+을 벗어나다 | v | defy expectations | act | vi
예상+을 빗나가다 | v | defy expectations | act | vi
예상+을 웃돌다 | v | beat expectations | act | vi
예선 탈락하다 | v | be eliminated in the qualifiers | event | vi
예약+을 받다 | v | take reservations | act
예약+을 잡다 | v | make a reservation | act
예약+을 하다 | v | make a reservation | act
예약+이 차다 | v | be fully booked | state
예외+를 두다 | v | make an exception | act | vi
예외+가 아니다 | v | be no exception | state | stative
예의+를 갖추다 | v | be polite | act | 에게=to
예의+가 바르다 | a | polite | quality
예의+에 어긋나다 | a | impolite | quality
예의+가 없다 | a | rude | quality
예의+가 있다 | a | polite | quality
예의+를 지키다 | v | be polite | act
예의+를 차리다 | v | mind one's manners | act
예측 가능하다 | a | predictable | quality
오디션+을 보다 | v | audition | act
오래 걸리다 | v | take a long time | state | vi stative
오래 살다 | v | live long | state | vi
오류+가 나다 | v | have an error | event | vi
오류+를 범하다 | v | make an error | act
오른쪽+으로 꺾다 | v | turn right | motion | vi
오른쪽+으로 돌다 | v | turn right | motion | vi
오름세+를 보이다 | v | rise | change | vi
오름세+를 이어 가다 | v | continue to rise | act | vi
오리발+을 내밀다 | v | feign innocence | act | vi
오명+을 벗다 | v | shed the stigma | event | 의=of
오점+을 남기다 | v | leave a stain | event | 에=on
오줌+을 누다 | v | pee | act | vi
오줌+을 싸다 | v | pee | act | vi
오찬+을 갖다 | v | have lunch | act
오찬+을 함께하다 | v | have lunch | act | 와=with
오해+를 낳다 | v | cause misunderstanding | event | vi
오해+를 받다 | v | be misunderstood | event | 에게=by
오해+를 불러일으키다 | a | misleading | quality
오해+를 사다 | v | cause a misunderstanding | event
오해+를 풀다 | v | clear up a misunderstanding | act
오해+를 하다 | v | misunderstand | act
오해의 소지+가 있다 | a | misleading | quality
옥고+를 치르다 | v | be imprisoned | event
온데간데 없다 | v | be nowhere to be found | state
올려 보내다 | v | send _ up | transfer
옮겨 가다 | v | move | motion | vi
옮겨 다니다 | v | move around | motion | vi
옮겨 오다 | v | move | motion
옷+을 갈아입다 | v | change clothes | act
옷+을 벗다 | v | take off one's clothes | act
옷+을 입다 | v | get dressed | act
옷+을 입히다 | v | dress | act | 에게=obj
옷+을 차려입다 | v | dress up | act | vi
완봉승+을 하다 | v | pitch a shutout | act | vi
완성도+가 낮다 | a | poorly made | quality
완성도+가 높다 | a | well-made | quality
완성도+가 떨어지다 | a | poorly made | quality
완성도+가 있다 | a | well-made | quality
완승+을 거두다 | v | win easily | act | vi 에=against
완패+를 당하다 | v | suffer a crushing defeat | act | 에게=to 에=to
왔다 갔다 하다 | v | go back and forth | motion | vi
왕따+를 당하다 | v | be bullied | event | 에게=by
왕복 운행하다 | v | run back and forth | motion | vi
왕위+를 계승하다 | v | succeed to the throne | event | vi
왕위+에서 물러나다 | v | abdicate | event | vi
왕위+를 물려주다 | v | pass the throne | transfer | 에게=to
왕위+에 오르다 | v | ascend the throne | event
왕위+를 잇다 | v | succeed to the throne | act
외국+에 가다 | v | go abroad | motion
외국+에 나가다 | v | go abroad | motion
외로움+을 느끼다 | v | feel lonely | emotion | stative
외로움+을 타다 | v | get lonely easily | emotion | vi
외면+을 받다 | v | be shunned | event | 의=by 에게=by
외식+을 하다 | v | eat out | act | vi
왼쪽+으로 꺾다 | v | turn left | motion | vi
왼쪽+으로 돌다 | v | turn left | motion | vi
요구+를 들어주다 | v | meet the demands | act | 의=of
요구+를 받다 | v | be asked | event | comp=to 의=by 에게=by
요구하고 나서다 | v | demand | speech
요금+을 내다 | v | pay a fee | transfer
요령+을 터득하다 | v | get the hang | thought | 의=of
요령+을 피우다 | v | cut corners | act | vi
요리+를 하다 | v | cook | act | vi
요술+을 부리다 | v | work magic | act | vi
요점+을 파악하다 | v | get the point | thought
요청+을 받다 | v | be asked | event | 의=by 에게=by comp=to
요청+에 응하다 | v | comply with the request | act | vi
욕+이 나오다 | v | feel like swearing | act | vi
욕+을 먹다 | v | be criticized | event | 에게=by
욕+을 퍼붓다 | v | curse | speech | vi 에게=at
욕+을 하다 | v | swear | speech | 에게=at
욕설+을 퍼붓다 | v | hurl insults | speech | 에게=at
욕설+을 하다 | v | swear | speech | vi 에게=at
욕심+이 나다 | v | want | emotion | 이=obj stative
욕심+을 내다 | v | be greedy | emotion | 에=for
욕심+이 많다 | a | greedy | quality
욕심+을 부리다 | v | be greedy | act
용기+가 나다 | v | have the courage | state | comp=to stative
용기+를 내다 | v | pluck up courage | act
용기+를 얻다 | v | take courage | emotion | 에서=from 에=from
용기+를 잃다 | v | lose heart | emotion | vi
용기+가 있다 | a | courageous | quality | comp=to
용기+를 주다 | v | encourage | act | 에게=obj
용무+를 보다 | v | do one's business | act | vi
용변+을 보다 | v | relieve oneself | act | vi
용서+를 구하다 | v | ask for forgiveness | speech | 에게=from
용서+를 받다 | v | be forgiven | event | 의=by 에게=by
용서+를 빌다 | v | beg for forgiveness | speech | 에게=from
용의+가 있다 | a | willing | state | comp=to
우+를 범하다 | v | make the mistake | act | comp=of
우려 섞이다 | a | worried | quality
우려+를 나타내다 | v | express concern | speech | 에=about
우려+를 낳다 | v | raise concerns | event | vi
우려+를 보이다 | v | express concern | act | 에=about
우려+를 사다 | v | raise concerns | act
우려+를 자아내다 | v | raise concerns | event | vi
우려+를 제기하다 | v | raise concerns | act | 에=about
우려+를 표명하다 | v | express concern | speech | 에=about
우려+를 표하다 | v | express concern | speech | 에=about
우박+이 내리다 | v | hail | weather | vi
우산+을 쓰다 | v | use an umbrella | act
우선+으로 하다 | v | put _ first | act
우선순위+를 두다 | v | prioritize | act | 에=obj
우습게 보다 | v | look down | thought | 을=on
우승+을 거두다 | v | win the title | event | vi
우승+을 거머쥐다 | v | win the title | event | vi
우승+을 노리다 | v | aim for the title | act | vi
우승+을 차지하다 | v | win the championship | event | vi
우승+을 하다 | v | win | act | 에서=obj
우승+을 확정하다 | v | clinch the title | act | vi
우승컵+을 들어 올리다 | v | lift the trophy | event | vi
우승컵+을 안기다 | v | bring the trophy | act
우열+을 가리다 | v | determine the winner | act | vi
우울증+에 걸리다 | v | become depressed | event
우위+를 점하다 | v | gain the upper hand | state
우위+를 차지하다 | v | have the upper hand | state | stative
우유 배달하다 | v | deliver milk | act | vi
운+이 나쁘다 | a | unlucky | state
운+이 따르다 | a | lucky | state
운+을 떼다 | v | begin | speech | vi
운+에 맡기다 | v | leave _ to chance | act
운+이 없다 | a | unlucky | state
운+이 좋다 | a | lucky | state
운동+을 가다 | v | go to work out | motion | vi
운동+을 못하다 | a | bad at sports | quality
운동+을 벌이다 | v | campaign | act
운동+을 잘하다 | a | good at sports | quality
운명+을 같이하다 | v | share the same fate | state | 와=as
운영+을 재개하다 | v | resume operations | act | vi
운영+을 중단하다 | v | suspend operations | act | vi
운영+을 지속하다 | v | continue to operate | act | vi
운전+을 배우다 | v | learn to drive | thought | vi
운전대+를 잡다 | v | take the wheel | act
운치+가 있다 | a | charming | quality
운항 중단되다 | v | be grounded | event
운항 중지되다 | v | be grounded | event
울고 가다 | v | be put to shame | event | vi
울상+을 짓다 | v | make a long face | act | vi
울음+을 그치다 | v | stop crying | act
울음+을 터뜨리다 | v | burst into tears | act | vi
울음+이 터지다 | v | burst into tears | act | vi
울타리+를 치다 | v | put up a fence | act | 에=around
웃음+이 나다 | v | laugh | act
웃음+이 나오다 | v | laugh | act | vi
웃음+을 선사하다 | v | provide laughs | act | 에게=for
웃음+을 안기다 | v | provide laughs | act | 에게=for
웃음+을 유발하다 | v | draw laughter | act | 의=from
웃음+을 자아내다 | v | draw laughter | event | vi
웃음+을 주다 | v | make people laugh | act
웃음+을 짓다 | v | smile | act | vi
웃음+을 참다 | v | keep a straight face | act
웃음+을 터뜨리다 | v | burst out laughing | act
웃음+이 터지다 | v | burst out laughing | event | vi
웃음거리+가 되다 | v | become a laughingstock | change | vi
원고 승소 판결하다 | v | rule for the plaintiff | act | vi
원고 패소 판결하다 | v | rule against the plaintiff | act | vi
원료+로 하다 | v | be made | state | 을=from stative
원성+을 사다 | v | draw complaints | event | 의=from
원수+를 갚다 | v | avenge | act | 의=obj 에게=on
원수+를 지다 | v | become enemies | change | 와=with
원심+을 깨다 | v | overturn the lower court ruling | act
원심+을 확정하다 | v | uphold the lower court ruling | act
원안 수용하다 | v | accept _ as proposed | act
원인+이 되다 | v | cause | event | 의=obj
원작+으로 하다 | v | be based | state | 을=on
원점+으로 돌아가다 | v | go back to square one | event
원칙+으로 하다 | v | make _ a rule | act
원한+을 품다 | v | hold a grudge | emotion | 에게=against
월급+을 받다 | v | get paid | event
월세+를 내다 | v | pay rent | transfer
웨딩마치+를 올리다 | v | get married | act | vi
웨딩마치+를 울리다 | v | get married | act | vi
위+로 올라가다 | v | go up | motion | vi
위기+를 극복하다 | v | overcome a crisis | act
위기+를 넘기다 | v | weather a crisis | event
위기+에 놓이다 | v | be at risk | state | comp=of stative
위기+를 맞다 | v | face a crisis | event
위기+를 모면하다 | v | avert a crisis | event | vi
위기+에 몰리다 | v | face a crisis | state | vi
위기+에서 벗어나다 | v | get out of a crisis | act | vi
위기+를 벗어나다 | v | get out of a crisis | act | vi
위기+에 빠지다 | v | fall into crisis | event
위기+에 직면하다 | v | face a crisis | act
위기+에 처하다 | v | face a crisis | state | comp=of
위력+을 발휘하다 | v | show its power | act | vi
위로+가 되다 | a | comforting | quality
위로+를 받다 | v | be comforted | event | 의=by 에게=by 에서=by
위로의 말씀+을 드리다 | v | offer one's condolences | speech | 에게=to
위안+이 되다 | a | comforting | quality | 에게=to
위안+을 삼다 | v | take comfort | emotion | 로=in
위안+을 얻다 | v | find comfort | emotion | 에서=in
위안+을 주다 | v | comfort | act | 에게=obj
위업+을 달성하다 | v | achieve a feat | act
위치 추적하다 | v | track | act
위치+가 좋다 | a | well located | quality
위탁 관리하다 | v | hold _ in trust | act
위트 있다 | a | witty | quality
위트+가 있다 | a | witty | quality
위해+를 가하다 | v | harm | act | 에=obj 에게=obj
위헌 결정+을 내리다 | v | rule _ unconstitutional | act | 에=obj
위험+을 감수하다 | v | take a risk | act | comp=of
위험+에 놓이다 | v | be in danger | state | comp=of stative
위험+을 무릅쓰다 | v | take a risk | act | comp=of
위험+에 빠뜨리다 | v | endanger | act
위험+에 빠지다 | v | be in danger | state
위험+을 안다 | v | carry a risk | state | comp=of stative
위험+에 처하다 | v | be in danger | state | comp=of
위협+을 가하다 | v | threaten | act | 에=obj 에게=obj
위협+을 느끼다 | v | feel threatened | emotion | 에=by stative
위협+을 당하다 | v | be threatened | act
위협+이 되다 | v | pose a threat | state | 에=to 에게=to stative
위협+을 받다 | v | be threatened | event | 의=by 에게=by
유감+을 표명하다 | v | express regret | speech | 에=over
유감+을 표하다 | v | express regret | speech | 에=over
유난+을 떨다 | v | make a fuss | act | vi
유니폼+을 벗다 | v | retire | act | vi
유니폼+을 입다 | v | wear the uniform | act | 의=of
유래+가 없다 | a | unprecedented | quality
유례+가 없다 | a | unprecedented | quality
유례+를 찾기 힘들다 | a | almost unprecedented | quality
유례+를 찾아보기 힘들다 | a | almost unprecedented | quality
유머+가 넘치다 | a | full of humor | quality
유머+가 있다 | a | humorous | quality
유명+을 달리하다 | v | pass away | event
유명세+를 치르다 | v | pay the price of fame | event | vi
유명세+를 타다 | v | become famous | change | vi
유서+가 깊다 | a | historic | quality
유아기+를 넘기다 | v | survive infancy | act | vi
유언+을 남기다 | v | leave a will | act | vi
유연성+이 있다 | a | flexible | quality
유종의 미+를 거두다 | v | finish on a high note | event
유죄+를 선고받다 | v | be found guilty | act | 로=of
유죄+를 선고하다 | v | convict | act | 에게=obj
유죄+를 인정하다 | v | plead guilty | speech | 에=to
유죄+를 인정하다 | v | return a guilty verdict | speech | vi 에=on subj:법원,재판부,대법원,판사,배심원,배심원단
유죄 판결+을 받다 | v | be convicted | event | 로=of
유통 기한+이 지나다 | v | expire | change
유학+을 가다 | v | go to study | motion | vi 로=in 에=in
유학+을 떠나다 | v | go to study | motion | 로=in
유학+을 보내다 | v | send _ to study | transfer | 로=in 에=in
유학+을 오다 | v | come to study | motion | vi 로=in 에=in
유행+이 지나다 | v | go out of fashion | change
유행+을 타다 | v | go in and out of fashion | state | vi
유혹+에 넘어가다 | v | give in to temptation | event | vi
유혹+에 빠지다 | v | give in to temptation | event | vi
윤+이 나다 | a | glossy | quality
윤곽+이 드러나다 | v | take shape | change | vi
윤곽+을 드러내다 | v | take shape | change | vi
윤기+가 나다 | a | glossy | quality
융통성+이 없다 | a | inflexible | quality
융통성+이 있다 | a | flexible | quality
으름장+을 놓다 | v | threaten | speech | 에게=obj
은메달+을 따다 | v | win a silver medal | act
은퇴+를 선언하다 | v | announce one's retirement | act
은혜+를 갚다 | v | repay a kindness | act
은혜+를 베풀다 | v | do a favor | act | 에게=for
은혜+를 입다 | a | indebted | state | 에게=to 의=to
음반+을 내다 | v | release an album | act
음성 반응+을 보이다 | v | test negative | event | vi 에=for
음성 판정+을 받다 | v | test negative | event | vi
음성+으로 판정되다 | v | test negative | event | vi
음식+을 시키다 | v | order food | act
음식+을 하다 | v | cook | act | vi
음악+을 듣다 | v | listen to music | perception
음악+을 틀다 | v | play music | act
음주 측정+을 하다 | v | give a breathalyzer test | act | 에게=to
응급 치료+를 받다 | v | receive emergency treatment | act
응급처치+를 하다 | v | give first aid | act | 에게=to
응석+을 부리다 | v | act like a baby | act | vi
응원+을 보내다 | v | cheer | act | vi 에게=for
의견+이 갈리다 | a | divided | state | 에=on
의견+을 같이하다 | v | agree | thought | 에=on
의견+을 교환하다 | v | exchange views | speech | 에=on
의견+을 나누다 | v | exchange views | speech
의견+을 내다 | v | give an opinion | speech
의견+이 다르다 | v | disagree | thought | vi stative
의견+을 달리하다 | v | disagree | thought | 에=on
의견+을 듣다 | v | hear opinions | act | 의=from
의견+을 모으다 | v | agree | speech
의견+을 묻다 | v | consult | speech | 의=obj 에게=obj
의견+을 받아들이다 | v | accept the opinion | act | 의=of
의견+을 밝히다 | v | express an opinion | act | 에=on
의견+이 분분하다 | a | divided | quality
의견+을 수렴하다 | v | gather opinions | act | 의=from
의견+이 일치하다 | v | agree | thought | vi stative 에=on
의견+을 제시하다 | v | offer an opinion | act | 에=on
의견+을 좁히다 | v | narrow differences | act | vi
의구심+을 갖다 | v | have doubts | thought | 에=about stative
의구심+을 나타내다 | v | express doubts | speech | 에=about
의리+가 있다 | a | loyal | quality
의무+를 다하다 | v | do one's duty | act
의무+를 지다 | v | have an obligation | state | comp=to stative
의문+을 가지다 | v | question | thought | 에=obj
의문+을 갖다 | v | question | thought | 에=obj
의문+을 던지다 | v | raise questions | speech | 에=about
의문+이 들다 | v | wonder | thought | stative
의문+을 제기하다 | v | question | speech | 에=obj
의문+을 표하다 | v | express doubt | speech | 에=about
의문+을 품다 | v | have doubts | thought | 에=about stative
의미+를 두다 | v | attach meaning | act | 에=to
의미+를 부여하다 | v | attach meaning | act | 에=to
의미+가 없다 | a | meaningless | quality
의미+가 있다 | a | meaningful | quality
의미+가 크다 | a | significant | quality
의사+를 밝히다 | v | express one's intention | speech | comp=to
의사+를 보이다 | v | show willingness | act | comp=to
의사+가 없다 | v | have no intention | act | comp=of stative
의사+가 있다 | v | be willing | act | comp=to stative
의사+를 전하다 | v | convey one's intention | act | comp=to
의식+이 돌아오다 | v | regain consciousness | change | vi
의식+을 되찾다 | v | regain consciousness | event
의식 불명+에 빠지다 | v | fall into a coma | act | vi
의식+이 없다 | a | unconscious | state
의식+을 잃다 | v | lose consciousness | event
의식+이 있다 | a | conscious | state
의식+을 회복하다 | v | regain consciousness | change | vi
의심+이 가다 | a | suspicious | state
의심+을 거두다 | v | stop doubting | thought | vi
의심+이 들다 | v | suspect | thought | stative
의심+이 많다 | a | suspicious | quality
의심+을 받다 | v | be suspected | state | 의=by 에게=by comp=of
의심+을 사다 | v | arouse suspicion | event
의심+을 품다 | v | have suspicions | thought | 에=about stative
의심+을 하다 | v | suspect | act
의심할 여지+가 없다 | a | unquestionable | quality
의욕+이 넘치다 | a | eager | quality
의욕+을 보이다 | v | show enthusiasm | act | 에=for
의욕+이 없다 | a | unmotivated | state
의원직+을 상실하다 | v | lose one's seat | act | vi
의원직+을 잃다 | v | lose one's seat | act | vi
의의+가 있다 | a | significant | quality
의의+를 두다 | v | find meaning | thought | 에=in
의존도+가 높다 | a | highly dependent | state | 에=on
의지+가 강하다 | a | strong-willed | quality
의지+를 보이다 | v | show determination | act | comp=to
의지+가 약하다 | a | weak-willed | quality
의향+이 있다 | a | willing | state | comp=to
의혹+을 받다 | v | be suspected | act | comp=of 의=of
의혹+을 부인하다 | v | deny the allegations | act
의혹+을 사다 | v | raise suspicions | act
의혹+을 제기하다 | v | raise suspicions | speech | 에=about
이+를 갈다 | v | grind one's teeth | act
이+를 닦다 | v | brush one's teeth | act
이+가 아프다 | v | have a toothache | state | stative
이+를 악물다 | v | grit one's teeth | act
이겨 내다 | v | overcome | act
이견+을 보이다 | v | disagree | speech | vi 에=on
이견+이 없다 | a | in agreement | quality | post
이견+을 좁히다 | v | narrow differences | act | vi
이골+이 나다 | a | accustomed | state | 에=to
이동 가능하다 | a | movable | quality
이동 가능하다 | a | accessible | quality | 로=by arg:도보,버스,지하철,트램,택시,메트로,걷다 subj:관광지,곳,어디,시내,@place
이득+이 되다 | v | benefit | state | 에=obj 에게=obj
이득+을 보다 | v | benefit | event | 로=from
이득+을 챙기다 | v | make a profit | act
이득+을 취하다 | v | profit | act | 에서=from
이례적인 일이다 | a | unusual | quality
이루어 내다 | v | achieve | act
이뤄 내다 | v | achieve | act
이뤄 내다 | v | reach | act | obj:타협,합의
이름+을 걸다 | v | stake one's name | act
이름+을 나란히 하다 | v | rank | state | 와=alongside
이름+이 나다 | a | famous | state | 로=for
이름+을 날리다 | v | become famous | change | vi 로=as
이름+을 남기다 | v | leave one's mark | act | 에=on
이름+이 높다 | a | famous | state | 로=for
이름+을 따다 | v | be named | state | 에서=after 의=after
이름+을 떨치다 | v | become famous | event | vi 로=as
이름+을 바꾸다 | v | change one's name | act | 로=to
이름+을 부르다 | v | call by name | speech | 의=obj
이름+이 붙다 | v | be named | event
이름+을 붙이다 | v | name | speech | 에=obj 에게=obj
이름+이 알려지다 | v | become known | change | vi
이름+을 알리다 | v | make a name for oneself | act
이름+을 올리다 | v | be listed | event | 에=on
이름+을 짓다 | v | name | speech | 의=obj
이름값+을 못하다 | v | fail to live up to one's name | act | vi
이름값+을 하다 | v | live up to one's name | act | vi
이목+을 끌다 | v | attract attention | event | 의=from
이목+을 모으다 | v | draw attention | act
이목+을 사로잡다 | v | catch attention | act
이목+을 집중시키다 | v | draw attention | event | vi
이미지+를 벗어나다 | v | shed the image | act
이민+을 가다 | v | emigrate | motion | vi
이민+을 떠나다 | v | emigrate | motion | 로=to
이민+을 오다 | v | immigrate | motion
이불+을 개다 | v | make the bed | act
이불+을 덮다 | v | cover oneself with a blanket | act | vi
이불+을 펴다 | v | lay out the bedding | act | vi
이빨+을 닦다 | v | brush one's teeth | act
이사+를 가다 | v | move | motion
이사+를 오다 | v | move | motion
이상+이 없다 | a | normal | state
이성+을 잃다 | v | lose one's mind | emotion
이슈+가 되다 | v | become an issue | event | vi
이야기+를 꺼내다 | v | bring up the subject | speech | 의=of
이야기+를 나누다 | v | talk | speech | vi 와=with
이야기+를 들려주다 | v | tell a story | speech | 에게=to
이야기+를 하다 | v | talk | speech | 의=about
이어 나가다 | v | continue | act
이어 오다 | v | maintain | act
이에 해당되다 | v | fall into this category | state | vi stative
이에 해당하다 | v | fall into this category | state | vi stative
이용 가능하다 | a | available | state
이유+로 들다 | v | cite _ as the reason | speech
이윤+을 남기다 | v | make a profit | act | vi
이의+를 제기하다 | v | object | speech | 에=to
이익+을 거두다 | v | make a profit | act
이익+을 남기다 | v | make a profit | act | vi
이익+을 내다 | v | make a profit | act
이익+이 되다 | v | benefit | state | 에=obj 에게=obj
이익+을 보다 | v | profit | event | 로=from
이익+을 얻다 | v | profit | event | vi 에서=from
이익+을 챙기다 | v | profit | act | vi 에서=from
이입+이 되다 | v | empathize | emotion | vi 에=with 에게=with
이자+가 붙다 | v | earn interest | event | vi
이치+에 맞다 | v | make sense | state | stative
이해+가 가다 | v | understand | thought | 이=obj stative
이해+를 높이다 | v | improve understanding | act | 에=of
이해+를 돕다 | v | aid understanding | act | vi
이해+가 되다 | v | understand | thought | 이=obj stative
이해+를 하다 | v | understand | act | stative
익명+을 요구하다 | v | request anonymity | speech
인가+를 내주다 | v | grant approval | act
인가+를 받다 | v | be authorized | event | 의=by
인구+가 많다 | a | populous | quality
인구 밀도+가 높다 | a | densely populated | quality
인기+를 끌다 | v | gain popularity | change | 에게=among
인기+가 높다 | a | very popular | quality | 에게=with
인기+를 누리다 | v | enjoy popularity | state | 에게=among
인기+가 대단하다 | a | hugely popular | quality
인기+가 많다 | a | popular | quality | 에게=with
인기+를 모으다 | v | gain popularity | event
인기+를 실감하다 | v | feel one's popularity | act
인기+를 얻다 | v | gain popularity | event | 에게=among vi
인기+가 없다 | a | unpopular | quality | 에게=with
인기+를 입증하다 | v | prove one's popularity | act
인기+가 있다 | a | popular | quality | 에게=with
인기+가 좋다 | a | popular | quality | 에게=with
인내심+을 가지다 | v | be patient | act
인내심+이 강하다 | a | patient | quality
인내심+을 갖다 | v | be patient | act
인내심+이 없다 | a | impatient | quality
인내심+이 있다 | a | patient | quality
인명 피해+를 내다 | v | cause casualties | act
인명+을 앗아가다 | v | claim lives | event
인사 대상+에 오르다 | v | be up for a reshuffle | state
인사+를 건네다 | v | say hello | speech
인사+를 나누다 | v | exchange greetings | speech
인사+를 드리다 | v | greet | speech | 에게=obj
인사+를 하다 | v | say hello | speech | 에게=to
인산인해+를 이루다 | v | be packed with people | state
인상+을 구기다 | v | scowl | act | vi
인상+을 심다 | v | give the impression | act
인상+이 깊다 | a | impressive | quality
인상+을 남기다 | v | leave an impression | act | 에=on 에게=on
인상+에 남다 | a | memorable | quality
인상+을 받다 | v | get the impression | emotion | 에게=from
인상+을 심어 주다 | v | make an impression | act | 에게=on
인상+을 쓰다 | v | frown | act
인상+이 좋다 | v | make a good impression | state | stative
인상+이 좋다 | a | pleasant-looking | quality
인상+을 주다 | v | give an impression | act | 에게=to
인생+을 걸다 | v | stake one's life | act | 에=on
인생+을 살다 | v | live a life | act
인식+을 같이하다 | v | agree | thought | vi 에=on
인심+이 넉넉하다 | a | generous | quality
인심+이 좋다 | a | generous | quality
인심+이 후하다 | a | generous | quality
인연+을 만나다 | v | meet someone special | act | vi
인연+이 깊다 | v | have deep ties | state | 와=with stative
인연+을 끊다 | v | cut ties | act
인연+을 맺다 | v | form ties | act
인연+이 있다 | v | have a connection | state | 와=with stative
인적+이 드물다 | a | deserted | quality
인정+을 받다 | v | be recognized | event | 의=by 에게=by 로=as
인증+을 받다 | v | be certified | event | 의=by 에게=by
인증샷+을 남기다 | v | take a photo | act
인지도+가 높다 | a | well known | quality
인질+로 잡다 | v | take _ hostage | crime
인질+로 잡히다 | v | be taken hostage | event | 에게=by
인터뷰+를 가지다 | v | give an interview | act
인터뷰+를 갖다 | v | have an interview | act | 와=with
인터뷰+에 응하다 | v | agree to an interview | act | vi
인터뷰+를 하다 | v | give an interview | speech
일+을 구하다 | v | find work | act | vi
일+을 그르치다 | v | ruin things | act | vi
일+을 그만두다 | v | quit one's job | act
일+을 나가다 | v | go to work | motion | vi
일+을 마치다 | v | finish work | act | vi
일+을 망치다 | v | ruin things | act
일+이 많다 | v | have a lot of work | state | stative
일+이 밀리다 | v | be behind on work | state | stative
일+을 벌이다 | v | start something | act | vi
일+을 보다 | v | take care of business | act | vi
일+이 생기다 | v | have something come up | event
일+을 쉬다 | v | take time off work | act | vi
일+을 저지르다 | v | cause trouble | act | vi
일+에 쫓기다 | v | be swamped with work | state | stative
일+을 하다 | v | work | act | 로=as
일가견+이 있다 | v | be an expert | state | 에=on stative
일격+을 가하다 | v | strike a blow | act | 에=against 에게=against
일격+을 당하다 | v | suffer a blow | act | 에게=from 에=from
일관성+이 없다 | a | inconsistent | quality
일관성+이 있다 | a | consistent | quality
일기+를 쓰다 | v | keep a diary | act
일리+가 있다 | v | make sense | state | stative
일본어+를 하다 | v | speak Japanese | speech | stative
일상+으로 돌아가다 | v | return to normal life | act | vi
일생+을 마치다 | v | die | event | vi
일생+을 바치다 | v | devote one's life | act | 에=to
일선+에서 물러나다 | v | retire | act | vi
일손+을 놓다 | v | stop working | act | vi
일손+을 돕다 | v | lend a hand | act | vi
일손+이 부족하다 | a | shorthanded | state
일시 중단하다 | v | suspend | act
일시 중지하다 | v | pause | act
일으켜 세우다 | v | help _ up | act
일자리+를 구하다 | v | look for a job | act
일자리+를 늘리다 | v | create more jobs | act
일자리+를 만들다 | v | create jobs | act
일자리+를 얻다 | v | get a job | event | 에=at
일자리+를 잃다 | v | lose one's job | event
일자리+를 창출하다 | v | create jobs | act
일정+을 잡다 | v | schedule | act | 의=obj
일침+을 가하다 | v | rebuke | speech | 에=obj 에게=obj
일침+을 날리다 | v | rebuke | act | 에=obj 에게=obj
일침+을 놓다 | v | rebuke | speech | 에=obj 에게=obj
읽어 내다 | v | read | act
임금+을 받다 | v | get paid | transfer | 에게=by
임기+를 마치다 | v | finish one's term | act
임기+를 시작하다 | v | begin one's term | act
임신+을 하다 | v | get pregnant | act | vi
임종+을 지키다 | v | be at the deathbed | state | 의=of
임팩트+가 강하다 | a | powerful | quality
임팩트+가 없다 | a | underwhelming | quality
임팩트+가 있다 | a | powerful | quality
입+이 가볍다 | v | have a big mouth | state | stative
입+이 거칠다 | a | foul-mouthed | quality
입+에서 녹다 | v | melt in one's mouth | act | vi
입+을 다물다 | v | keep one's mouth shut | act
입+을 닥치다 | v | shut up | act
입+을 닫다 | v | keep silent | act | vi
입+에 담다 | v | utter | speech
입+에 대다 | v | touch | act
입+을 떼다 | v | open one's mouth | speech | vi
입+을 막다 | v | silence | act | 의=obj
입+에 맞다 | v | suit one's taste | state | stative
입+을 맞추다 | v | kiss | act | 에=obj 에게=obj 와=obj
입+을 모으다 | v | agree | speech
입+이 무겁다 | a | discreet | quality
입+을 벌리다 | v | open one's mouth | act
입+이 다물어지지 않다 | v | be left speechless | emotion | vi
입+이 벌어지다 | v | be amazed | act
입+을 삐죽이다 | v | pout | act | vi
입+이 심심하다 | v | feel like a snack | state | stative
입+이 싸다 | v | have a big mouth | state | stative
입+을 열다 | v | speak | speech
입+에 오르내리다 | v | be talked about | event | vi 의=by
입+에 오르다 | v | be talked about | event
입+이 안 다물어지다 | v | be left speechless | emotion | vi
입+이 짧다 | v | be a picky eater | state
입고 다니다 | v | wear | act
입국 금지시키다 | v | bar _ from entering | act
입국 금지하다 | v | bar _ from entering | act
입맛+이 까다롭다 | v | be a picky eater | state | stative
입맛+을 다시다 | v | smack one's lips | act | vi
입맛+을 돋우다 | v | whet the appetite | act | vi
입맛+에 맞다 | v | suit one's taste | state | stative
입맛+이 없다 | v | have no appetite | state | stative
입맛+을 잃다 | v | lose one's appetite | change | vi
입 밖+에 내다 | v | mention | speech
입사 준비+를 하다 | v | look for a job | act | vi
입소문+이 나다 | v | become known by word of mouth | act | vi 로=for
입소문+을 타다 | v | spread by word of mouth | event
입소문+을 타다 | v | go viral | event | vi near:인터넷,온라인,영상,퍼지다
입술+을 깨물다 | v | bite one's lip | act
입어 보다 | v | try _ on | act
입원 치료+를 받다 | v | be hospitalized | act | 로=for
입장+을 견지하다 | v | maintain one's position | act
입장+을 고수하다 | v | stand firm | act | vi
입장+을 내놓다 | v | issue a statement | act | 에=on
입장+을 내다 | v | issue a statement | act | 에=on
입장+을 바꾸다 | v | change one's position | act | vi
입장+을 바꿔 생각하다 | v | put oneself in another's shoes | thought | vi
입장+을 밝히다 | v | state one's position | speech | 에=on
입장+을 보이다 | v | take the position | act
입장+을 재확인하다 | v | reaffirm one's position | act
입장+을 전하다 | v | convey one's position | act | 에=to 에게=to
입장+을 정리하다 | v | settle on a position | act | 에=on
입장+을 취하다 | v | take a position | act
입장+을 표명하다 | v | state one's position | speech | 에=on
입지+를 굳히다 | v | solidify one's position | act | 로=as
입지+를 다지다 | v | strengthen one's position | act | 로=as
입학식+을 갖다 | v | hold an entrance ceremony | act
잇달아 발생하다 | v | occur one after another | event | vi
잇따라 나오다 | v | come out one after another | event | vi
잇따라 발생하다 | v | occur one after another | event | vi
잇따라 열리다 | v | be held one after another | event
잇따라 일어나다 | v | occur one after another | event | vi
잇따라 터지다 | v | break out one after another | event | vi
