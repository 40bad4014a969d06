차+를 가져가다 | v | bring a car | act
차+가 끊기다 | v | miss the last ride | event | vi
차+를 끓이다 | v | make tea | act
차+에서 내리다 | v | get out of the car | motion
차+를 대다 | v | park | act
차+를 돌리다 | v | turn the car around | motion | vi
차+를 렌트하다 | v | rent a car | act
차+가 막히다 | v | be stuck in traffic | state
차+를 몰다 | v | drive | motion
차+가 밀리다 | v | be stuck in traffic | state
차+를 빌리다 | v | rent a car | act
차+를 빼다 | v | move the car | act | vi
차+를 세우다 | v | stop the car | act
차+를 얻어 타다 | v | get a ride | motion | vi
차+에 치이다 | v | be hit by a car | event
차+에 타다 | v | get in the car | motion
차+에 태우다 | v | give _ a ride | motion
차도+를 보이다 | v | improve | change | vi
차도+가 있다 | v | improve | change | vi
차려 놓다 | v | set _ up | act | obj:사무실,가게,회사
차례+를 기다리다 | v | wait one's turn | act | vi
차례+를 지내다 | v | hold ancestral rites | act | vi
차별+을 두다 | v | discriminate | act | vi
차별+을 받다 | v | face discrimination | state
차별화+를 두다 | v | differentiate | act | 에=obj
차원+이 다르다 | a | on another level | quality
차이+가 나다 | v | differ | state | vi 와=from stative
차이+를 두다 | v | differentiate | act | vi
차이+를 만들다 | v | make a difference | act | vi
차이+를 보이다 | v | differ | state | 와=from stative
차이+가 없다 | a | no different | state | 와=from
차이+가 있다 | v | differ | state | vi stative 와=from 에=in 에서=in
차이+가 크다 | v | differ greatly | state | vi stative 와=from
차익+을 남기다 | v | make a profit | act
차익+을 챙기다 | v | make a profit | act
차질+을 겪다 | v | face disruptions | act | 에=in
차질+을 빚다 | v | be disrupted | event
차질+이 생기다 | v | be disrupted | event
차질+을 주다 | v | disrupt | act | 에=obj
착각+에 빠지다 | v | be under the illusion | state | stative
착공+에 들어가다 | v | break ground | act | vi
찬물+을 끼얹다 | v | throw cold water | act | 에=on
찬사+를 듣다 | v | win praise | act
찬사+를 받다 | v | win praise | event | 의=from 에게=from
찬사+를 보내다 | v | praise | speech | 에=obj 에게=obj
찬성표+를 던지다 | v | vote in favor | act | 에=of
참고+가 되다 | a | helpful | quality | 에=for
참을성+이 없다 | a | impatient | quality
참을성+이 있다 | a | patient | quality
창피+를 당하다 | v | be embarrassed | event
창피+를 주다 | v | embarrass | act | 에게=obj
찾아 나서다 | v | go looking | motion | 을=for
찾아 헤매다 | v | search | act | 을=for
찾아볼 만하다 | a | worth seeking out | quality
채광+이 좋다 | a | sunny | quality
채널+을 돌리다 | v | change the channel | act | vi
채비+를 하다 | v | get ready | act | vi comp=to
책+을 내다 | v | publish a book | act
책+으로 펴내다 | v | publish _ as a book | act
책임+을 느끼다 | v | feel responsible | emotion | 에=for stative
책임+을 다하다 | v | fulfill one's responsibilities | act
책임+을 돌리다 | v | shift the blame | act | 에=to
책임+을 떠넘기다 | v | shift the blame | act | 에=to
책임+을 맡다 | v | take charge | act | 의=of
책임+을 묻다 | v | hold _ accountable | act | 에게=obj 의=obj 에=obj
책임+을 물리다 | v | hold _ accountable | act | 에게=obj
책임+이 있다 | a | responsible | state | 에=for
책임+을 전가하다 | v | shift the blame | act | 에게=to 에=to
책임+을 지다 | v | take responsibility | act | 에=for 의=for
책임+을 추궁하다 | v | hold _ accountable | act | 의=obj 에게=obj
책임+을 통감하다 | v | feel deeply responsible | emotion | vi 에=for
책임+을 회피하다 | v | evade responsibility | act | vi
책임감+이 강하다 | a | responsible | quality
책임감+을 갖다 | v | take responsibility | act | vi
책임감+이 없다 | a | irresponsible | quality
책임감+이 있다 | a | responsible | quality
챙겨 가다 | v | bring | act
챙겨 먹다 | v | eat | act
챙겨 보다 | v | keep up | perception | 을=with
챙겨 오다 | v | bring | act
챙겨 주다 | v | look after | act
챙겨 주다 | v | provide | transfer | obj:@food,@artifact,조식,아침,간식,수건,선물,물
처방+을 받다 | v | get a prescription | event | 에게=from
처벌+을 받다 | v | be punished | event
처분+을 내리다 | v | impose a penalty | act | 에=on 에게=on
천금 같다 | a | precious | quality
천둥+이 치다 | v | thunder | weather | vi
철+이 들다 | v | grow up | change
철+이 없다 | a | immature | quality
철거+를 주장하다 | v | call for the removal | speech | 의=of
철퇴+를 가하다 | v | crack down | act | vi 에=on
첫 방송하다 | v | premiere | event | vi
첫 승+을 하다 | v | get one's first win | act | vi
첫걸음+을 내딛다 | v | take the first step | act | vi
첫걸음+을 떼다 | v | take the first step | act
첫눈+에 반하다 | v | fall in love at first sight | emotion | 에게=with
첫눈에 반하다 | v | fall in love at first sight | emotion | vi 에게=with
첫발+을 내딛다 | v | take the first step | act
첫발+을 떼다 | v | take the first step | act | vi
첫선+을 보이다 | v | debut | event
청력+을 잃다 | v | lose one's hearing | event | vi
청소+가 잘되다 | a | well cleaned | quality
청소기+를 돌리다 | v | vacuum | act
체격+이 좋다 | a | well built | quality
체면+을 구기다 | v | lose face | event | vi
체면+을 세우다 | v | save face | act | vi
체면+을 차리다 | v | keep up appearances | act | vi
체스+를 두다 | v | play chess | act
체온+을 재다 | v | take one's temperature | act
체중+을 감량하다 | v | lose weight | act
체중+이 늘다 | v | gain weight | change
체중+을 늘리다 | v | gain weight | change | vi
체중+을 줄이다 | v | lose weight | act
초+를 치다 | v | spoil | act | 에=obj
초과 달성하다 | v | exceed | act
초대+를 받다 | v | be invited | event | 의=by 에게=by 에=to
초석+을 놓다 | v | lay the foundation | act | 의=for
초석+을 다지다 | v | lay the foundation | act | 의=for
초석+이 되다 | v | lay the foundation | act | 의=for
초인종+을 누르다 | v | ring the doorbell | act
초읽기+에 들어가다 | a | imminent | state
초점+을 두다 | v | focus | thought | 에=on
초점+을 맞추다 | v | focus | thought | 에=on 에게=on
초점+이 맞추어지다 | v | be focused | state | 에=on
초점+이 맞춰지다 | v | be focused | state | 에=on
초청+을 받다 | v | be invited | event | 의=by 에게=by 에=to
촉각+을 곤두세우다 | v | pay close attention | perception | 에=to
촉구하고 나서다 | v | call | speech | 을=for 에=on 에게=on comp=to
촌각+을 다투다 | a | urgent | quality
촌티 나다 | a | tacky | quality
총+을 겨누다 | v | point a gun | act | 에게=at 에=at
총+을 난사하다 | v | open fire | act | 에게=on 에=on
총+을 들다 | v | take up arms | act | vi
총+에 맞다 | v | be shot | event | vi
총+을 쏘다 | v | shoot | act | 에게=obj 에=at
총격+을 가하다 | v | open fire | act | 에=on 에게=on
총격+을 받다 | v | be shot | event | 의=by 에게=by
총격전+을 벌이다 | v | exchange gunfire | act
총대+를 메다 | v | take the lead | act | vi
총력+을 기울이다 | v | go all out | act | 에=on comp=to
총력+을 다하다 | v | go all out | act | vi comp=to
총력+을 쏟다 | v | go all out | act | vi 에=for
총상+을 입다 | v | suffer a gunshot wound | event | 에=to
총알 같다 | a | lightning-fast | quality
총애+를 받다 | v | be favored | state | 의=by stative
촬영+에 들어가다 | v | start filming | act | vi
촬영+을 마치다 | v | finish filming | act
촬영지+를 찾다 | v | visit the filming location | motion | vi
최고조+에 달하다 | v | reach its peak | event | vi
최고조+에 이르다 | v | reach its peak | event | vi
최고치+를 경신하다 | v | hit a new high | event | vi
최고치+를 기록하다 | v | hit a record high | event | vi
최면+을 걸다 | v | hypnotize | act | 에게=obj
최선+을 다하다 | v | do one's best | act | vi
최우선+으로 하다 | v | put _ first | act
최저치+를 기록하다 | v | hit a record low | event | vi
최종 선발하다 | v | select | act
최종 선정되다 | v | be selected | event
최종 선정하다 | v | select | act
최후+를 맞다 | v | meet one's end | event
최후+를 맞이하다 | v | meet one's end | event | vi
추가 도입하다 | v | add | act
추가 배치하다 | v | deploy more | act
추격+을 받다 | v | be chased | event | 의=by
추격의 발판+을 놓다 | v | start a comeback | act | vi
추격전+을 벌이다 | v | give chase | act | vi
추앙+을 받다 | v | be revered | state | 의=by 로=as stative
추억+으로 남다 | v | remain a memory | act | vi
추억+을 떠올리다 | v | recall memories | act
추억+을 만들고 가다 | v | leave with memories | act | vi
추억+을 만들다 | v | make memories | act
추억+을 쌓다 | v | make memories | act | vi
추억+에 잠기다 | v | reminisce | thought | vi
추위+에 떨다 | v | shiver with cold | state | vi
추위+를 타다 | v | get cold easily | state | stative
추위+가 풀리다 | a | milder | weather
추적 관찰하다 | v | track | perception
추천+을 드리다 | v | recommend | speech | 에게=to
추천+을 받다 | v | be recommended | event | 의=by 에게=by
추태+를 부리다 | v | behave disgracefully | act | vi
추파+를 던지다 | v | flirt | act | 에게=with vi
추행+을 당하다 | v | be molested | act | 에게=by
축구+를 하다 | v | play soccer | sport
축배+를 들다 | v | make a toast | act | 에=to
축복+을 받다 | v | be blessed | state | 의=by
축하+를 받다 | v | be congratulated | event | 의=by 에게=by
출국 금지 조치하다 | v | ban _ from leaving the country | act
출국 금지되다 | v | be banned from leaving the country | event
출국 금지하다 | v | ban _ from leaving the country | act
출마+를 선언하다 | v | announce one's candidacy | speech | 의=for
출사표+를 던지다 | v | enter the race | act | 에=for
출생 신고+를 하다 | v | register the birth | act | 의=of
출석+을 부르다 | v | take attendance | act
출연+을 확정하다 | v | confirm one's appearance | act | 에=in
출장+을 가다 | v | go on a business trip | motion | vi
출전권+을 따내다 | v | qualify | act | vi 의=for
춤+을 추다 | v | dance | act | vi
충격+으로 다가오다 | v | come as a shock | event | 에게=to
충격+을 받다 | a | shocked | emotion | 에=by
충격+에 빠뜨리다 | v | shock | emotion
충격+에 빠지다 | v | be shocked | emotion
충격+을 안기다 | v | shock | emotion | 에게=obj 에=obj
충격+을 주다 | v | shock | act | 에=obj 에게=obj
충격+에 휩싸이다 | v | be in shock | emotion | stative
충돌+을 빚다 | v | clash | event | vi
취급+을 당하다 | v | be treated | event | 로=as
취급+을 받다 | v | be treated | event | 로=as
취업 준비+를 하다 | v | look for a job | act | vi
취업+에 성공하다 | v | land a job | act | vi
취향+에 맞다 | v | suit one's taste | state | vi stative
취향+을 저격하다 | v | suit one's taste | act | vi
취향+을 타다 | v | depend on taste | act | vi stative
치+를 떨다 | v | shudder | emotion | vi 에=at
치고 나가다 | v | pull ahead | motion | vi
치료+를 받다 | v | receive treatment | act | 로=for
치매+에 걸리다 | v | develop dementia | event
치명상+을 입다 | v | be fatally wounded | event
치안+이 나쁘다 | a | unsafe | quality
치안+이 불안하다 | a | unsafe | quality
치안+이 안 좋다 | a | unsafe | quality
치안+이 좋다 | a | safe | quality
친구+를 사귀다 | v | make friends | act
친분+이 두텁다 | a | close | state | 와=to
친분+을 쌓다 | v | become friends | act
친분+이 있다 | a | acquainted | state | 와=with
친선경기+를 갖다 | v | play a friendly | act | 와=against
친절+을 베풀다 | v | be kind | act | 에게=to
친하게 지내다 | v | be close | state | 와=to
침+을 맞다 | v | get acupuncture | event
침+을 뱉다 | v | spit | act | vi 에=on 에게=at
침+을 흘리다 | v | drool | act | vi
침대+를 정리하다 | v | make the bed | act | vi
침략+을 받다 | v | be invaded | event | 의=by 에게=by
침묵+을 깨다 | v | break one's silence | speech
침묵+으로 일관하다 | v | remain silent | state | vi
침묵+을 지키다 | v | remain silent | act | vi
침묵+이 흐르다 | v | fall silent | event | vi
침입+을 받다 | v | be invaded | event | 의=by 에게=by
침체+에 빠지다 | v | fall into a slump | event
칭찬+을 듣다 | v | be praised | act
칭찬+을 받다 | v | be praised | event | 의=by 에게=by
