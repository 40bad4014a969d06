# Predicates of several words: light verbs, collocations and idioms. Model-written.

# 미치다, 끼치다, 주다
영향+을 미치다|v|affect|act|에=obj 에게=obj
영향+을 끼치다|v|affect|act|에=obj 에게=obj
영향+을 주다|v|influence|act|에=obj 에게=obj
악영향+을 미치다|v|adversely affect|act|에=obj 에게=obj
악영향+을 끼치다|v|adversely affect|act|에=obj 에게=obj
악영향+을 주다|v|adversely affect|act|에=obj 에게=obj
기대+에 못 미치다|v|fall short of expectations|state
폐+를 끼치다|v|cause trouble|act|에게=for
해+를 끼치다|v|harm|act|에=obj 에게=obj
피해+를 끼치다|v|cause damage|act|에=to
손해+를 끼치다|v|cause losses|act|에=to
걱정+을 끼치다|v|worry|act|에게=obj
심려+를 끼치다|v|cause concern|act
불편+을 끼치다|v|cause inconvenience|act
소름+이 끼치다|v|get goosebumps|emotion
도움+을 주다|v|help|act|에게=obj 에=obj
도움+을 드리다|v|help|act|에게=obj
피해+를 주다|v|harm|act|에=obj 에게=obj
상처+를 주다|v|hurt|act|에=obj 에게=obj
충격+을 주다|v|shock|act|에=obj 에게=obj
감동+을 주다|v|move|act|에게=obj
영감+을 주다|v|inspire|act|에=obj 에게=obj
타격+을 주다|v|deal a blow|act|에=to
부담+을 주다|v|put a strain|act|에=on 에게=on
지장+을 주다|v|interfere|act|에=with 에게=with
주의+를 주다|v|warn|speech|에게=obj
물+을 주다|v|water|act|에=obj 에게=obj
먹이+를 주다|v|feed|act|에=obj 에게=obj
밥+을 주다|v|feed|act|에게=obj
겁+을 주다|v|scare|act|에게=obj
벌+을 주다|v|punish|act|에게=obj
망신+을 주다|v|humiliate|act|에게=obj
창피+를 주다|v|embarrass|act|에게=obj
핀잔+을 주다|v|scold|speech|에게=obj
눈치+를 주다|v|drop a hint|act
눈길+을 주다|v|glance|perception|에=at 에게=at
힘+을 주다|v|give strength|act|에=to
용기+를 주다|v|encourage|act|에게=obj
실망+을 주다|v|disappoint|act|에게=obj
스트레스+를 주다|v|put stress|act|에=on 에게=on
손상+을 주다|v|damage|act|에=obj
변화+를 주다|v|make a change|act|에=to
자극+을 주다|v|stimulate|act|에=obj 에게=obj
고통+을 주다|v|cause pain|act
혼란+을 주다|v|confuse|act|에게=obj
전화+를 주다|v|call|speech|에게=obj
연락+을 주다|v|contact|speech|에게=obj
팁+을 주다|v|tip|transfer|에게=obj
뇌물+을 주다|v|bribe|crime|에게=obj
세+를 주다|v|rent _ out|transfer
전화+를 드리다|v|call|speech|에게=obj
연락+을 드리다|v|contact|speech|에게=obj
감사+를 드리다|v|thank|speech|에게=obj 에=for
인사+를 드리다|v|greet|speech|에게=obj
말씀+을 드리다|v|tell|speech|에게=obj
부탁+을 드리다|v|ask|speech|에게=obj 을=for
사과+를 드리다|v|apologize|speech|에=for
질문+을 드리다|v|ask a question|speech|에게=of
기도+를 드리다|v|pray|act
예배+를 드리다|v|worship|act|에게=obj

# 받다
영향+을 받다|v|be influenced|event|의=by 에=by 에게=by 에서=by
도움+을 받다|v|get help|event|의=from 에게=from
사랑+을 받다|v|be loved|state|의=by 에게=by
인정+을 받다|v|be recognized|event|의=by 에게=by 로=as
주목+을 받다|v|attract attention|event|의=from 로=as
관심+을 받다|v|receive attention|event|의=from 에게=from
각광+을 받다|v|be in the spotlight|state|로=as
비판+을 받다|v|be criticized|event|의=by 에게=by 로=for
비난+을 받다|v|be criticized|event|의=by 에게=by 로=for
칭찬+을 받다|v|be praised|event|의=by 에게=by
찬사+를 받다|v|win praise|event|의=from 에게=from
호평+을 받다|v|be well received|event|의=by 에게=by
혹평+을 받다|v|be panned|event|의=by 에게=by
존경+을 받다|v|be respected|state|의=by 에게=by
환영+을 받다|v|be welcomed|event|의=by 에게=by
공격+을 받다|v|be attacked|event|의=by 에게=by
위협+을 받다|v|be threatened|event|의=by 에게=by
협박+을 받다|v|be threatened|event|의=by 에게=by
압력+을 받다|v|come under pressure|event|의=from 에게=from comp=to
압박+을 받다|v|come under pressure|event|의=from 에게=from comp=to
충격+을 받다|v|be shocked|emotion|에=by
감동+을 받다|v|be moved|emotion|에=by 에게=by
감명+을 받다|v|be impressed|emotion|에=by 에게=by
영감+을 받다|v|be inspired|emotion|에=by 에게=by 에서=by
상처+를 받다|v|be hurt|emotion|에=by 에게=by
스트레스+를 받다|v|get stressed|emotion|에=by
고통+을 받다|v|suffer|state|로=from 에=from
열+을 받다|v|get mad|emotion
열+을 받다|v|be heated|event|subj:@substance,@artifact,@nature
타격+을 받다|v|be hit|event|로=by 에=by
상+을 받다|v|win an award|event
벌+을 받다|v|be punished|event|에게=by
처벌+을 받다|v|be punished|event
징계+를 받다|v|be disciplined|event
재판+을 받다|v|stand trial|event
조사+를 받다|v|be investigated|event|의=by
수사+를 받다|v|be under investigation|state|의=by
심문+을 받다|v|be questioned|event|의=by 에게=by
의심+을 받다|v|be suspected|state|의=by 에게=by comp=of
혐의+를 받다|v|be accused|state|의=of comp=of
오해+를 받다|v|be misunderstood|event|에게=by
수술+을 받다|v|undergo surgery|event
치료+를 받다|v|receive treatment|event|에게=from
진료+를 받다|v|see a doctor|act
진찰+을 받다|v|be examined|event|의=by 에게=by
검사+를 받다|v|get tested|event
검진+을 받다|v|get a checkup|event
상담+을 받다|v|get counseling|event|에게=from
훈련+을 받다|v|receive training|event|에게=from
교육+을 받다|v|be educated|event|에게=by
수업+을 받다|v|take classes|act|에게=from
세례+를 받다|v|be baptized|event|에게=by
허가+를 받다|v|get permission|event|의=from 에게=from comp=to
허락+을 받다|v|get permission|event|의=from 에게=from comp=to
승인+을 받다|v|be approved|event|의=by 에게=by
지원+을 받다|v|receive support|event|의=from 에게=from
지지+를 받다|v|be supported|state|의=by 에게=by
후원+을 받다|v|be sponsored|state|의=by 에게=by
보호+를 받다|v|be protected|state|의=by 에게=by
지배+를 받다|v|be ruled|state|의=by 에게=by
통치+를 받다|v|be ruled|state|의=by
통제+를 받다|v|be controlled|state|의=by
규제+를 받다|v|be regulated|state|의=by
제한+을 받다|v|be restricted|state|의=by 에=by
적용+을 받다|v|be subject|state|의=to
차별+을 받다|v|face discrimination|state
박해+를 받다|v|be persecuted|event|의=by 에게=by
방해+를 받다|v|be disturbed|event|의=by 에게=by
초대+를 받다|v|be invited|event|의=by 에게=by 에=to
초청+을 받다|v|be invited|event|의=by 에게=by 에=to
질문+을 받다|v|be asked|event|의=by 에게=by
부탁+을 받다|v|be asked|event|의=by 에게=by comp=to
요청+을 받다|v|be asked|event|의=by 에게=by comp=to
명령+을 받다|v|be ordered|event|의=by 에게=by comp=to
지시+를 받다|v|be instructed|event|의=by 에게=by comp=to
통보+를 받다|v|be notified|event|의=by 에게=by
보고+를 받다|v|be briefed|event|의=by 에게=by
연락+을 받다|v|be contacted|event|의=by 에게=by
전화+를 받다|v|answer the phone|act
전화+를 받다|v|get a call|event|의=from 에게=from arg:@agent near:통,어제,경찰,갑자기
주문+을 받다|v|take orders|act|에게=from
대출+을 받다|v|take out a loan|act|에서=from
환불+을 받다|v|get a refund|event
할인+을 받다|v|get a discount|event
보상+을 받다|v|be compensated|event|에=for
혜택+을 받다|v|benefit|event|의=from 에서=from
월급+을 받다|v|get paid|event
뇌물+을 받다|v|take bribes|crime|에게=from
학위+를 받다|v|earn a degree|event|에서=from
느낌+을 받다|v|get the feeling|emotion
인상+을 받다|v|get the impression|emotion|에게=from
탄력+을 받다|v|gain momentum|change
다운로드+를 받다|v|download|act|에서=from
다운+을 받다|v|download|act|에서=from

# 하다
역할+을 하다|v|play a role|act|의=of
구실+을 하다|v|serve|state|의=as
한몫+을 하다|v|play a part|act
거짓말+을 하다|v|lie|speech
실수+를 하다|v|make a mistake|act
질문+을 하다|v|ask a question|speech|에게=of
약속+을 하다|v|make a promise|speech|와=to comp=to
결정+을 하다|v|make a decision|thought|comp=to
선택+을 하다|v|make a choice|act
노력+을 하다|v|make an effort|act|comp=to
시도+를 하다|v|make an attempt|act|comp=to
연설+을 하다|v|give a speech|speech
발언+을 하다|v|make remarks|speech
강연+을 하다|v|give a lecture|speech
인터뷰+를 하다|v|give an interview|speech
예약+을 하다|v|make a reservation|act
샤워+를 하다|v|take a shower|act
목욕+을 하다|v|take a bath|act
세수+를 하다|v|wash one's face|act
양치+를 하다|v|brush one's teeth|act
양치질+을 하다|v|brush one's teeth|act
화장+을 하다|v|put on makeup|act
머리+를 하다|v|get one's hair done|act
산책+을 하다|v|take a walk|act
빨래+를 하다|v|do the laundry|act
설거지+를 하다|v|do the dishes|act
숙제+를 하다|v|do one's homework|act
집안일+을 하다|v|do housework|act
심부름+을 하다|v|run errands|act
밥+을 하다|v|cook|act
쇼핑+을 하다|v|go shopping|act
다이어트+를 하다|v|be on a diet|state
아르바이트+를 하다|v|work part-time|act
알바+를 하다|v|work part-time|act
사업+을 하다|v|do business|act
장사+를 하다|v|do business|act
게임+을 하다|v|play games|act
경기+를 하다|v|play a game|sport|와=against
축구+를 하다|v|play soccer|sport
야구+를 하다|v|play baseball|sport
농구+를 하다|v|play basketball|sport
배구+를 하다|v|play volleyball|sport
골프+를 하다|v|play golf|sport
테니스+를 하다|v|play tennis|sport
파티+를 하다|v|have a party|act
회의+를 하다|v|have a meeting|act
데이트+를 하다|v|go on a date|act
대화+를 하다|v|have a conversation|speech
농담+을 하다|v|joke|speech
욕+을 하다|v|swear|speech|에게=at
잔소리+를 하다|v|nag|speech|에게=obj
내기+를 하다|v|make a bet|act
영어+를 하다|v|speak English|speech|stative
한국어+를 하다|v|speak Korean|speech|stative
한국말+을 하다|v|speak Korean|speech|stative
중국어+를 하다|v|speak Chinese|speech|stative
일본어+를 하다|v|speak Japanese|speech|stative
프랑스어+를 하다|v|speak French|speech|stative
독일어+를 하다|v|speak German|speech|stative
스페인어+를 하다|v|speak Spanish|speech|stative
기침+을 하다|v|cough|act
재채기+를 하다|v|sneeze|act
하품+을 하다|v|yawn|act
생각+을 하다|v|think|thought|stative
말+을 하다|v|say|speech
말+을 하다|v|speak|speech|obj:-
이야기+를 하다|v|talk|speech|의=about
얘기+를 하다|v|talk|speech|의=about
일+을 하다|v|work|act|로=as
필요+로 하다|v|need|state|stative
목표+로 하다|v|aim|state|을=for comp=to stative
목적+으로 하다|v|be aimed|state|을=at comp=to
대상+으로 하다|v|target|state|stative
기반+으로 하다|v|be based|state|을=on
바탕+으로 하다|v|be based|state|을=on
기초+로 하다|v|be based|state|을=on
토대+로 하다|v|be based|state|을=on
근거+로 하다|v|be based|state|을=on
원작+으로 하다|v|be based|state|을=on
배경+으로 하다|v|be set|state|을=in
중심+으로 하다|v|be centered|state|을=on
전제+로 하다|v|presuppose|state|stative
특징+으로 하다|v|be characterized|state|을=by
주제+로 하다|v|be about|state
소재+로 하다|v|deal|state|을=with stative
전문+으로 하다|v|specialize|state|을=in stative
연고+로 하다|v|be based|state|을=in
연고지+로 하다|v|be based|state|을=in
비밀+로 하다|v|keep _ secret|act|에게=from
뒤+로 하다|v|leave _ behind|act
소홀히 하다|v|neglect|act
분명히 하다|v|make _ clear|speech
명확히 하다|v|clarify|speech
확실히 하다|v|ensure|act
가능하게 하다|v|enable|act
최선+을 다하다|v|do one's best|act|에=in
전력+을 다하다|v|do one's utmost|act
노력+을 다하다|v|make every effort|act
책임+을 다하다|v|fulfill one's responsibilities|act
의무+를 다하다|v|do one's duty|act
수명+을 다하다|v|reach the end of one's life|event
만전+을 기하다|v|make every effort|act|에=on
신중+을 기하다|v|exercise caution|act
조치+를 취하다|v|take action|act
행동+을 취하다|v|take action|act
휴식+을 취하다|v|rest|act
연락+을 취하다|v|contact|speech|에=obj 에게=obj 와=obj
입장+을 취하다|v|take a position|act
태도+를 취하다|v|take an attitude|act
포즈+를 취하다|v|pose|act
수면+을 취하다|v|sleep|act
숙면+을 취하다|v|sleep well|act
이득+을 취하다|v|profit|act|에서=from
술+에 취하다|v|get drunk|state
압력+을 가하다|v|put pressure|act|에=on 에게=on
압박+을 가하다|v|put pressure|act|에=on 에게=on
제재+를 가하다|v|impose sanctions|act|에=on 에게=on
공격+을 가하다|v|attack|act|에=obj 에게=obj
총격+을 가하다|v|open fire|act|에=on 에게=on
위협+을 가하다|v|threaten|act|에=obj 에게=obj
타격+을 가하다|v|deal a blow|act|에=to
위해+를 가하다|v|harm|act|에=obj 에게=obj
제한+을 가하다|v|impose restrictions|act|에=on
박차+를 가하다|v|step up|act|에=obj
열+을 가하다|v|apply heat|act|에=to
힘+을 가하다|v|apply force|act|에=to
위험+에 처하다|v|be in danger|state|comp=of
위기+에 처하다|v|be at risk|state|comp=of
곤경+에 처하다|v|be in trouble|state
멸종 위기+에 처하다|a|endangered|state
사형+에 처하다|v|put _ to death|act
경의+를 표하다|v|pay tribute|speech|에=to
감사+를 표하다|v|express gratitude|speech|에=for
애도+를 표하다|v|offer condolences|speech
조의+를 표하다|v|offer condolences|speech
유감+을 표하다|v|express regret|speech|에=over
우려+를 표하다|v|express concern|speech|에=about
사의+를 표명하다|v|offer to resign|speech
양해+를 구하다|v|ask for understanding|speech|에게=from
조언+을 구하다|v|seek advice|speech|에게=from
용서+를 구하다|v|ask for forgiveness|speech|에게=from
동의+를 구하다|v|seek consent|speech|에게=from
허락+을 구하다|v|ask permission|speech|에게=from
도움+을 구하다|v|seek help|speech|에게=from
일자리+를 구하다|v|look for a job|act
직장+을 구하다|v|find a job|act
목숨+을 구하다|v|save a life|act|의=of
도움+을 청하다|v|ask for help|speech|에게=from
잠+을 청하다|v|try to sleep|act
자리+를 함께하다|v|be present|state
뜻+을 같이하다|v|agree|thought|에=on
의견+을 같이하다|v|agree|thought|에=on
의견+을 달리하다|v|disagree|thought|에=on
유명+을 달리하다|v|pass away|event
생+을 마감하다|v|die|event|로=at
생+을 마치다|v|die|event
주의+를 요하다|v|require caution|state|stative
안부+를 전하다|v|say hello|speech
소식+을 접하다|v|hear the news|perception
국경+을 접하다|v|border|state|와=obj 에=obj stative
불+을 뿜다|v|spit fire|event
빛+을 발하다|v|shine|event
우+를 범하다|v|make the mistake|act|comp=of
실수+를 범하다|v|make a mistake|act
오류+를 범하다|v|make an error|act

# 내다
화+를 내다|v|get angry|emotion|에게=at 에=at
짜증+을 내다|v|get irritated|emotion|에게=with
신경질+을 내다|v|lose one's temper|emotion|에게=with
성질+을 내다|v|lose one's temper|emotion|에게=with
겁+을 내다|v|be afraid|emotion|을=of
욕심+을 내다|v|be greedy|emotion|에=for
싫증+을 내다|v|get tired|emotion|에=of
용기+를 내다|v|pluck up courage|act
힘+을 내다|v|cheer up|act
기운+을 내다|v|cheer up|act
시간+을 내다|v|make time|act
짬+을 내다|v|find time|act
휴가+를 내다|v|take time off|act
병가+를 내다|v|take sick leave|act
돈+을 내다|v|pay|transfer
세금+을 내다|v|pay taxes|transfer
벌금+을 내다|v|pay a fine|transfer
요금+을 내다|v|pay a fee|transfer
집세+를 내다|v|pay rent|transfer
월세+를 내다|v|pay rent|transfer
빚+을 내다|v|borrow money|transfer
소리+를 내다|v|make a sound|act
목소리+를 내다|v|speak out|speech
한목소리+를 내다|v|speak with one voice|speech
속도+를 내다|v|speed up|change|에=obj
성과+를 내다|v|achieve results|act
결과+를 내다|v|produce results|act
효과+를 내다|v|produce an effect|act
수익+을 내다|v|make a profit|act
이익+을 내다|v|make a profit|act
흑자+를 내다|v|post a profit|act
적자+를 내다|v|post a loss|act
손실+을 내다|v|post a loss|act
사고+를 내다|v|cause an accident|act
사상자+를 내다|v|cause casualties|event
불+을 내다|v|start a fire|act
흉내+를 내다|v|imitate|act|의=obj
소문+을 내다|v|spread a rumor|speech
사표+를 내다|v|hand in one's resignation|act
사직서+를 내다|v|hand in one's resignation|act
책+을 내다|v|publish a book|act
앨범+을 내다|v|release an album|act
음반+을 내다|v|release an album|act
성명+을 내다|v|issue a statement|speech
광고+를 내다|v|place an ad|act
소송+을 내다|v|file a lawsuit|act|에=with
의견+을 내다|v|give an opinion|speech
아이디어+를 내다|v|come up with an idea|thought
결론+을 내다|v|reach a conclusion|thought
숙제+를 내다|v|hand in one's homework|act
맛+을 내다|v|add flavor|act
멋+을 내다|v|dress up|act
빛+을 내다|v|give off light|event
광+을 내다|v|polish|act|에=obj
구멍+을 내다|v|make a hole|act
상처+를 내다|v|wound|act|에=obj 에게=obj
고장+을 내다|v|break|act
박살+을 내다|v|smash|act
끝장+을 내다|v|finish _ off|act
혼+을 내다|v|scold|speech
티+를 내다|v|let it show|act
생색+을 내다|v|take credit|act
엄두+를 내다|v|dare|act|comp=to
입 밖+에 내다|v|mention|speech
한턱+을 내다|v|treat|act|에게=obj
모습+을 드러내다|v|appear|event
두각+을 나타내다|v|stand out|event
두각+을 드러내다|v|stand out|event
바닥+을 드러내다|v|run dry|event

# 나다
화+가 나다|a|angry|emotion|에게=at 에=about
짜증+이 나다|a|annoyed|emotion|에게=with 에=by
겁+이 나다|a|scared|emotion|이=of
신+이 나다|a|excited|emotion
싫증+이 나다|a|tired|emotion|에=of 이=of
질투+가 나다|a|jealous|emotion|이=of
샘+이 나다|a|jealous|emotion|이=of
탐+이 나다|v|covet|emotion|이=obj stative
욕심+이 나다|v|want|emotion|이=obj stative
안달+이 나다|a|impatient|emotion|comp=to
진절머리+가 나다|a|sick|emotion|에=of 이=of
기억+이 나다|v|remember|thought|이=obj stative
생각+이 나다|v|remember|thought|이=obj stative
실감+이 나다|v|feel real|state|stative
힘+이 나다|v|feel energized|state
기운+이 나다|v|feel better|state
열+이 나다|v|have a fever|state|stative
피+가 나다|v|bleed|event|에서=from
코피+가 나다|v|have a nosebleed|event
땀+이 나다|v|sweat|event
눈물+이 나다|v|tear up|event
콧물+이 나다|v|have a runny nose|state|stative
기침+이 나다|v|have a cough|state|stative
배탈+이 나다|v|have an upset stomach|state|stative
몸살+이 나다|v|ache all over|state
병+이 나다|v|get sick|event
탈+이 나다|v|get sick|event
멀미+가 나다|v|get motion sickness|state
쥐+가 나다|v|get a cramp|event
현기증+이 나다|v|feel dizzy|state
구역질+이 나다|v|feel nauseous|state
상처+가 나다|v|get a cut|event|에=on
여드름+이 나다|v|get pimples|event|에=on
두드러기+가 나다|v|break out in hives|event
웃음+이 나다|v|laugh|act
냄새+가 나다|v|smell|state|의=of stative
향기+가 나다|v|smell sweet|state|stative
맛+이 나다|v|taste|state|의=like stative
빛+이 나다|v|shine|event
윤+이 나다|a|glossy|quality
윤기+가 나다|a|glossy|quality
티+가 나다|a|obvious|quality
고장+이 나다|v|break down|event
펑크+가 나다|v|go flat|event
구멍+이 나다|v|have a hole|state|stative
박살+이 나다|v|be smashed|event
산산조각+이 나다|v|be shattered|event
끝+이 나다|v|end|event|로=in
끝장+이 나다|v|be finished|event
바닥+이 나다|v|run out|event
동+이 나다|v|sell out|event
부도+가 나다|v|go bankrupt|event
들통+이 나다|v|be found out|event
탄로+가 나다|v|be exposed|event
혼+이 나다|v|be scolded|event|에게=by
차이+가 나다|v|differ|state|와=from stative
큰일+이 나다|v|be in big trouble|state
난리+가 나다|v|be in an uproar|state
시간+이 나다|v|have time|state|stative
결론+이 나다|v|be concluded|event
정평+이 나다|a|renowned|quality|로=for
소문+이 나다|v|be rumored|state|로=as
불+이 나다|v|catch fire|event
싹+이 나다|v|sprout|event
눈 밖+에 나다|v|fall out of favor|event|의=with 에게=with

# 들다, 들이다
마음+에 들다|v|like|emotion|이=obj stative
맘+에 들다|v|like|emotion|이=obj stative
마음+에 들어 하다|v|like|emotion|stative
생각+이 들다|v|think|thought|stative
느낌+이 들다|v|feel|emotion|stative
기분+이 들다|v|feel|emotion|stative
의문+이 들다|v|wonder|thought|stative
의심+이 들다|v|suspect|thought|stative
확신+이 들다|a|convinced|thought
예감+이 들다|v|have a feeling|thought|stative
죄책감+이 들다|v|feel guilty|emotion|stative
후회+가 들다|v|regret|emotion|stative
잠+이 들다|v|fall asleep|event
잠+에 들다|v|fall asleep|event
잠자리+에 들다|v|go to bed|act
나이+가 들다|v|get older|change
나이+를 먹다|v|get older|change
철+이 들다|v|grow up|change
정+이 들다|v|grow attached|emotion|에=to 에게=to 와=to
정신+이 들다|v|come to one's senses|event
병+이 들다|v|fall ill|event
감기+가 들다|v|catch a cold|event
멍+이 들다|v|get bruised|event
힘+이 들다|a|hard|quality
돈+이 들다|v|cost money|state|stative
비용+이 들다|v|cost money|state|stative
시간+이 들다|v|take time|state|stative
단풍+이 들다|v|turn red and gold|change
예+를 들다|v|give an example|speech
예+로 들다|v|cite _ as an example|speech
편+을 들다|v|side|act|의=with
손+을 들다|v|raise one's hand|act
고개+를 들다|v|look up|act
고개+를 들다|v|emerge|event|subj:@abstract
반기+를 들다|v|rebel|act|에=against 에게=against
백기+를 들다|v|surrender|act
시중+을 들다|v|wait|act|의=on
보험+에 들다|v|take out insurance|act
보험+을 들다|v|take out insurance|act
장가+를 들다|v|get married|act
공+을 들이다|v|put effort|act|에=into
힘+을 들이다|v|put effort|act|에=into
정성+을 들이다|v|take great care|act|에=with
노력+을 들이다|v|put effort|act|에=into
시간+을 들이다|v|spend time|act|에=on
돈+을 들이다|v|spend money|act|에=on
습관+을 들이다|v|get into the habit|act|comp=of
눈독+을 들이다|v|have one's eye|state|에=on stative
뜸+을 들이다|v|stall|act
발+을 들이다|v|set foot|motion|에=in
발+을 들여놓다|v|set foot|motion|에=in

# 오다, 가다 and the weather
비+가 오다|v|rain|weather|vi
비+가 내리다|v|rain|weather|vi
비+가 쏟아지다|v|pour|weather|vi
비+가 그치다|v|stop raining|weather|vi
눈+이 오다|v|snow|weather|vi
눈+이 내리다|v|snow|weather|vi
눈+이 그치다|v|stop snowing|weather|vi
우박+이 내리다|v|hail|weather|vi
천둥+이 치다|v|thunder|weather|vi
안개+가 끼다|a|foggy|weather
구름+이 끼다|a|cloudy|weather
날+이 밝다|v|get light|weather|vi
날+이 저물다|v|get dark|weather|vi
동+이 트다|v|get light|weather|vi
잠+이 오다|v|feel sleepy|state
잠+이 안 오다|v|have trouble sleeping|state
졸음+이 오다|v|feel drowsy|state
이해+가 가다|v|understand|thought|이=obj stative
납득+이 가다|v|understand|thought|이=obj stative
짐작+이 가다|v|have an idea|thought|이=of stative
공감+이 가다|v|relate|emotion|이=to 에=to stative
관심+이 가다|a|interested|emotion|에=in 에게=in
믿음+이 가다|v|trust|emotion|이=obj 에게=obj stative
금+이 가다|v|crack|event
맛+이 가다|v|go bad|change
여행+을 가다|v|go on a trip|motion
여행+을 떠나다|v|go on a trip|motion
여행+을 다니다|v|travel|motion
휴가+를 가다|v|go on vacation|motion
휴가+를 떠나다|v|go on vacation|motion
출장+을 가다|v|go on a business trip|motion
소풍+을 가다|v|go on a picnic|motion
신혼여행+을 가다|v|go on one's honeymoon|motion
유학+을 가다|v|go to study|motion|로=in 에=in
유학+을 떠나다|v|go to study|motion|로=in
이민+을 가다|v|emigrate|motion
이민+을 오다|v|immigrate|motion
이사+를 가다|v|move|motion|vi
이사+를 오다|v|move|motion|vi
전학+을 가다|v|transfer|motion|vi
전학+을 오다|v|transfer|motion|vi
시집+을 가다|v|get married|act
장가+를 가다|v|get married|act
도망+을 가다|v|run away|motion
피난+을 가다|v|flee|motion
등산+을 가다|v|go hiking|motion|로=in
낚시+를 가다|v|go fishing|motion
캠핑+을 가다|v|go camping|motion
쇼핑+을 가다|v|go shopping|motion
수영+을 가다|v|go swimming|motion
산책+을 가다|v|go for a walk|motion
산책+을 나가다|v|go for a walk|motion
드라이브+를 가다|v|go for a drive|motion
구경+을 가다|v|go sightseeing|motion
병문안+을 가다|v|visit _ in the hospital|motion
마중+을 나가다|v|go to meet|motion
마중+을 나오다|v|come to meet|motion
군대+에 가다|v|join the army|act
집+에 가다|v|go home|motion
집+에 오다|v|come home|motion
집+에 돌아가다|v|go back home|motion
집+에 돌아오다|v|come home|motion
집+으로 돌아가다|v|return home|motion
집+으로 돌아오다|v|come home|motion
집+에 들어가다|v|go home|motion
집+에 도착하다|v|get home|motion
집+에 있다|v|be at home|state
집+을 나가다|v|leave home|motion
집+을 나서다|v|leave the house|motion
집+을 비우다|v|be away from home|state
학교+에 가다|v|go to school|motion
학교+에 다니다|v|go to school|act|stative
대학+에 가다|v|go to college|motion
대학+에 다니다|v|attend college|act
교회+에 가다|v|go to church|motion
교회+에 다니다|v|go to church|act|stative
회사+에 가다|v|go to work|motion
회사+에 다니다|v|work for a company|act|stative
직장+에 다니다|v|have a job|state|stative
감옥+에 가다|v|go to prison|motion
밖+에 나가다|v|go outside|motion
밖+으로 나가다|v|go outside|motion
밖+으로 나오다|v|come outside|motion
안+으로 들어가다|v|go inside|motion|의=obj
해외+로 나가다|v|go abroad|motion
해외+에 나가다|v|go abroad|motion
외국+에 가다|v|go abroad|motion
외국+에 나가다|v|go abroad|motion
앞+으로 나아가다|v|move forward|motion
수포+로 돌아가다|v|come to nothing|event
원점+으로 돌아가다|v|go back to square one|event
실패+로 돌아가다|v|end in failure|event
눈+에 들어오다|v|come into view|event
전기+가 나가다|v|lose power|event
정신+이 나가다|v|be out of one's mind|state
배터리+가 나가다|v|run out of battery|event
세상+을 떠나다|v|pass away|event|로=at
세상+을 뜨다|v|pass away|event
길+을 떠나다|v|set out|motion
길+을 나서다|v|set out|motion
자리+를 뜨다|v|leave|motion
거리+로 나서다|v|take to the streets|motion
거리+로 나오다|v|take to the streets|motion
수사+에 나서다|v|launch an investigation|act
조사+에 나서다|v|launch an investigation|act
파업+에 들어가다|v|go on strike|act
파업+에 돌입하다|v|go on strike|act
수사+에 착수하다|v|launch an investigation|act
조사+에 착수하다|v|launch an investigation|act

# 보다, 보이다
시험+을 보다|v|take an exam|act
면접+을 보다|v|have an interview|act
오디션+을 보다|v|audition|act
장+을 보다|v|go grocery shopping|act
맛+을 보다|v|taste|perception|의=obj
간+을 보다|v|check the seasoning|perception
손해+를 보다|v|lose money|event
손실+을 보다|v|suffer losses|event
피해+를 보다|v|suffer damage|event|로=from
이익+을 보다|v|profit|event|로=from
이득+을 보다|v|benefit|event|로=from
혜택+을 보다|v|benefit|event|의=from
덕+을 보다|v|benefit|event|의=from
효과+를 보다|v|see results|event
눈치+를 보다|v|walk on eggshells|act|의=around
눈치+를 살피다|v|read the mood|act|의=of
흉+을 보다|v|speak ill|speech|의=of
선+을 보다|v|go on a blind date|act
소변+을 보다|v|urinate|act
대변+을 보다|v|have a bowel movement|act
볼일+을 보다|v|take care of business|act
사회+를 보다|v|host|act|의=obj
망+을 보다|v|keep watch|act
점+을 보다|v|have one's fortune told|act
빛+을 보다|v|see the light of day|event
끝+을 보다|v|see it through|act
합의+를 보다|v|reach an agreement|act|에=on
텔레비전+을 보다|v|watch television|perception
티비+를 보다|v|watch TV|perception
영화+를 보다|v|watch a movie|perception
거울+을 보다|v|look in the mirror|perception
관심+을 보이다|v|show interest|act|에=in 에게=in
반응+을 보이다|v|react|act|에=to
모습+을 보이다|v|appear|event
차이+를 보이다|v|differ|state|와=from stative
경향+을 보이다|v|tend|state|comp=to stative
조짐+을 보이다|v|show signs|state|comp=of
기미+를 보이다|v|show signs|state|comp=of
증가세+를 보이다|v|be on the rise|change
상승세+를 보이다|v|be on the rise|change
감소세+를 보이다|v|be on the decline|change
하락세+를 보이다|v|be on the decline|change
강세+를 보이다|v|perform strongly|state
약세+를 보이다|v|perform weakly|state
시범+을 보이다|v|demonstrate|act
모범+을 보이다|v|set an example|act|에게=for
눈물+을 보이다|v|shed tears|act
첫선+을 보이다|v|debut|event
눈+에 보이다|a|visible|quality

# 치다
시험+을 치다|v|take an exam|act
피아노+를 치다|v|play the piano|act
기타+를 치다|v|play the guitar|act
드럼+을 치다|v|play the drums|act
북+을 치다|v|beat a drum|act
종+을 치다|v|ring a bell|act
테니스+를 치다|v|play tennis|sport
골프+를 치다|v|play golf|sport
탁구+를 치다|v|play table tennis|sport
당구+를 치다|v|play pool|sport
배드민턴+을 치다|v|play badminton|sport
볼링+을 치다|v|go bowling|sport
카드+를 치다|v|play cards|act
박수+를 치다|v|applaud|act|에게=obj
손뼉+을 치다|v|clap one's hands|act
소리+를 치다|v|shout|speech|에게=at
고함+을 치다|v|yell|speech|에게=at
호통+을 치다|v|yell|speech|에게=at
야단+을 치다|v|scold|speech|에게=obj
큰소리+를 치다|v|talk big|speech
맞장구+를 치다|v|chime in|speech
장난+을 치다|v|fool around|act|에게=with
사기+를 치다|v|scam|crime|에게=obj
사고+를 치다|v|cause trouble|act
뻥+을 치다|v|lie|speech
헤엄+을 치다|v|swim|motion
도망+을 치다|v|run away|motion
몸부림+을 치다|v|struggle|act
발버둥+을 치다|v|struggle|act
뒷걸음질+을 치다|v|back away|motion
텐트+를 치다|v|pitch a tent|act
커튼+을 치다|v|draw the curtains|act
울타리+를 치다|v|put up a fence|act|에=around
밑줄+을 치다|v|underline|act|에=obj
타자+를 치다|v|type|act
뒤통수+를 치다|v|stab _ in the back|act|의=obj
기승+을 부리다|v|rage|event
판+을 치다|v|run rampant|event
바닥+을 치다|v|hit bottom|event
대박+을 치다|v|be a huge hit|event
허탕+을 치다|v|come up empty|event
코웃음+을 치다|v|scoff|act|에=at
진+을 치다|v|camp|act
시험+을 치르다|v|take an exam|act
선거+를 치르다|v|hold an election|act
경기+를 치르다|v|play a game|sport|와=against
전쟁+을 치르다|v|fight a war|act
전투+를 치르다|v|fight a battle|act
장례+를 치르다|v|hold a funeral|act|의=for
장례식+을 치르다|v|hold a funeral|act|의=for
대가+를 치르다|v|pay the price|act|의=for
값+을 치르다|v|pay|transfer|의=for
곤욕+을 치르다|v|have a hard time|event
홍역+을 치르다|v|go through an ordeal|event

# 걸다, 걸리다
전화+를 걸다|v|call|speech|에=obj 에게=obj 로=obj
말+을 걸다|v|talk|speech|에게=to
시동+을 걸다|v|start the engine|act|의=of
목숨+을 걸다|v|risk one's life|act|에=for
사활+을 걸다|v|stake everything|act|에=on
기대+를 걸다|v|pin one's hopes|emotion|에=on 에게=on
희망+을 걸다|v|pin one's hopes|emotion|에=on 에게=on
돈+을 걸다|v|bet money|act|에=on 에게=on
소송+을 걸다|v|sue|act|에=obj 에게=obj
시비+를 걸다|v|pick a fight|act|에게=with
싸움+을 걸다|v|pick a fight|act|에게=with
제동+을 걸다|v|put the brakes|act|에=on
최면+을 걸다|v|hypnotize|act|에게=obj
마법+을 걸다|v|cast a spell|act|에=on 에게=on
현상금+을 걸다|v|offer a reward|act|에=for 에게=for
감기+에 걸리다|v|catch a cold|event
독감+에 걸리다|v|get the flu|event
병+에 걸리다|v|get sick|event
질병+에 걸리다|v|contract a disease|event
암+에 걸리다|v|get cancer|event
식중독+에 걸리다|v|get food poisoning|event
우울증+에 걸리다|v|become depressed|event
치매+에 걸리다|v|develop dementia|event
시간+이 걸리다|v|take time|state|stative
오래 걸리다|v|take a long time|state|stative
마음+에 걸리다|v|weigh on one's mind|emotion
목+에 걸리다|v|get stuck in the throat|event
덫+에 걸리다|v|be caught in a trap|event
시동+이 걸리다|v|start|event
비상+이 걸리다|v|be on alert|state

# 맞다, 맞추다, 잡다, 잡히다
비+를 맞다|v|get caught in the rain|event
주사+를 맞다|v|get a shot|event
백신+을 맞다|v|get vaccinated|event
침+을 맞다|v|get acupuncture|event
총+에 맞다|v|be shot|event
총+을 맞다|v|be shot|event
매+를 맞다|v|be beaten|event|에게=by
야단+을 맞다|v|be scolded|event|에게=by
도둑+을 맞다|v|be robbed|event|을=of
벼락+을 맞다|v|be struck by lightning|event
번개+에 맞다|v|be struck by lightning|event
퇴짜+를 맞다|v|be rejected|event|에게=by
바람+을 맞다|v|be stood up|event|에게=by
직격탄+을 맞다|v|be hit hard|event|의=by 로=by
죽음+을 맞다|v|die|event
죽음+을 맞이하다|v|die|event
최후+를 맞다|v|meet one's end|event
위기+를 맞다|v|face a crisis|event
전성기+를 맞다|v|reach one's peak|event
전환점+을 맞다|v|reach a turning point|event
입+에 맞다|a|tasty|quality
입맛+에 맞다|v|suit one's taste|state|stative
마음+이 맞다|v|get along|state|stative
손발+이 맞다|v|work well together|state|stative
앞뒤+가 맞다|v|add up|state|stative
이치+에 맞다|v|make sense|state|stative
말+이 맞다|v|be right|state
몸+에 맞다|v|fit|state|stative
초점+을 맞추다|v|focus|act|에=on 에게=on
초점+이 맞추어지다|v|be focused|state|에=on
입+을 맞추다|v|kiss|act|에=obj 에게=obj 와=obj
눈+을 맞추다|v|make eye contact|act
균형+을 맞추다|v|strike a balance|act|의=between
보조+를 맞추다|v|keep pace|act
호흡+을 맞추다|v|work together|act
비위+를 맞추다|v|please|act|의=obj
알람+을 맞추다|v|set an alarm|act
간+을 맞추다|v|season|act
자리+를 잡다|v|become established|change|로=as
자리+를 잡다|v|settle|act|subj:@person,@animal
자리+를 잡다|v|be located|state|subj:@place
손+을 잡다|v|hold hands|act|의=with
손+을 잡다|v|join forces|act|subj:@org,@country arg:@org,@country
기회+를 잡다|v|seize the opportunity|act|comp=to
권력+을 잡다|v|seize power|act
정권+을 잡다|v|take power|act
주도권+을 잡다|v|take the initiative|act
균형+을 잡다|v|keep one's balance|act
중심+을 잡다|v|keep one's balance|act
택시+를 잡다|v|catch a taxi|act
약속+을 잡다|v|make an appointment|act
날짜+를 잡다|v|set a date|act
날+을 잡다|v|set a date|act
일정+을 잡다|v|schedule|act|의=obj
트집+을 잡다|v|find fault|speech|에=with 의=with
발목+을 잡다|v|hold _ back|act|의=obj
감+을 잡다|v|get the idea|thought
가닥+을 잡다|v|take shape|change
마음+을 잡다|v|settle down|act
운전대+를 잡다|v|take the wheel|act
메가폰+을 잡다|v|direct|act|의=obj
지휘봉+을 잡다|v|take charge|act|의=of
인질+로 잡다|v|take _ hostage|crime
포로+로 잡다|v|take _ prisoner|act
인질+로 잡히다|v|be taken hostage|event|에게=by
포로+로 잡히다|v|be taken prisoner|event|에게=by
발목+이 잡히다|v|be held back|event|에=by
물집+이 잡히다|v|get a blister|event|에=on
균형+이 잡히다|a|balanced|quality
마음+을 사로잡다|v|captivate|act|의=obj
시선+을 사로잡다|v|catch the eye|act|의=of

# 쓰다, 두다, 놓다, 가지다
신경+을 쓰다|v|care|emotion|에=about 에게=about 을=about stative
신경+이 쓰이다|a|bothered|emotion|이=by
마음+을 쓰다|v|care|emotion|에=about
애+를 쓰다|v|try hard|act|comp=to
힘+을 쓰다|v|make an effort|act|comp=to
안간힘+을 쓰다|v|struggle|act|comp=to
돈+을 쓰다|v|spend money|transfer|에=on 에게=on
시간+을 쓰다|v|spend time|act|에=on
머리+를 쓰다|v|use one's head|thought
손+을 쓰다|v|take action|act
떼+를 쓰다|v|throw a tantrum|act
인상+을 쓰다|v|frown|act
누명+을 쓰다|v|be falsely accused|event|comp=of
바가지+를 쓰다|v|get ripped off|event
바가지+를 씌우다|v|overcharge|act|에게=obj
누명+을 씌우다|v|frame|crime|에게=obj
글+을 쓰다|v|write|act
일기+를 쓰다|v|keep a diary|act
우산+을 쓰다|v|use an umbrella|act
염두+에 두다|v|keep _ in mind|thought
마음+에 두다|v|have _ in mind|thought|stative
중점+을 두다|v|focus|act|에=on
초점+을 두다|v|focus|act|에=on
역점+을 두다|v|focus|act|에=on
무게+를 두다|v|give weight|act|에=to
가치+를 두다|v|value|thought|에=obj stative
우선순위+를 두다|v|prioritize|act|에=obj
기반+을 두다|v|be based|state|에=on
기반+을 두다|v|be based|state|에=in arg:@place
바탕+을 두다|v|be based|state|에=on
기초+를 두다|v|be based|state|에=on
근거+를 두다|v|be based|state|에=on
뿌리+를 두다|v|be rooted|state|에=in
기원+을 두다|v|originate|state|에=in stative
본사+를 두다|v|be headquartered|state|에=in
본부+를 두다|v|be headquartered|state|에=in
거리+를 두다|v|keep one's distance|act|와=from
관심+을 두다|v|take an interest|emotion|에=in 에게=in
제한+을 두다|v|set limits|act|에=on
바둑+을 두다|v|play Go|act
체스+를 두다|v|play chess|act
장기+를 두다|v|play Korean chess|act
눈앞+에 두다|v|be close|state|을=to
내버려 두다|v|leave _ alone|act
그냥 두다|v|leave _ alone|act
마음+을 놓다|v|relax|emotion
마음+이 놓이다|a|relieved|emotion
손+을 놓다|v|let go|act|의=of
말+을 놓다|v|speak informally|speech
주사+를 놓다|v|give an injection|act
다리+를 놓다|v|build a bridge|act
덫+을 놓다|v|set a trap|act
수+를 놓다|v|embroider|act|에=obj
으름장+을 놓다|v|threaten|speech|에게=obj
훼방+을 놓다|v|interfere|act|에=with
퇴짜+를 놓다|v|reject|act|에게=obj
세+를 놓다|v|rent _ out|transfer
관심+을 가지다|v|take an interest|emotion|에=in 에게=in
관심+을 갖다|v|take an interest|emotion|에=in 에게=in
흥미+를 가지다|v|take an interest|emotion|에=in
흥미+를 갖다|v|take an interest|emotion|에=in
의문+을 가지다|v|question|thought|에=obj
의문+을 갖다|v|question|thought|에=obj
자부심+을 가지다|v|take pride|emotion|에=in
자부심+을 갖다|v|take pride|emotion|에=in
불만+을 가지다|a|dissatisfied|emotion|에=with 에게=with
불만+을 갖다|a|dissatisfied|emotion|에=with 에게=with
회담+을 가지다|v|hold talks|act
회담+을 갖다|v|hold talks|act
회의+를 가지다|v|hold a meeting|act
회의+를 갖다|v|hold a meeting|act
기자 회견+을 가지다|v|hold a press conference|act
기자 회견+을 갖다|v|hold a press conference|act
성관계+를 가지다|v|have sex|act
성관계+를 갖다|v|have sex|act
의문+을 품다|v|have doubts|thought|에=about stative
의심+을 품다|v|have suspicions|thought|에=about stative
앙심+을 품다|v|hold a grudge|emotion|에=over 에게=against
원한+을 품다|v|hold a grudge|emotion|에게=against
불만+을 품다|a|dissatisfied|emotion|에=with 에게=with
알+을 품다|v|incubate eggs|act

# 있다, 없다
관심+이 있다|a|interested|emotion|에=in 에게=in
관심+이 없다|a|uninterested|emotion|에=in 에게=in
관심+이 많다|a|very interested|emotion|에=in 에게=in
흥미+가 있다|a|interested|emotion|에=in
인기+가 있다|a|popular|quality|에게=with
인기+가 없다|a|unpopular|quality|에게=with
인기+가 많다|a|popular|quality|에게=with
인기+가 높다|a|very popular|quality|에게=with
인기+가 좋다|a|popular|quality|에게=with
관련+이 있다|a|related|state|와=to 에=to
관련+이 없다|a|unrelated|state|와=to 에=to
관련+이 깊다|a|closely related|state|와=to
연관+이 있다|a|linked|state|와=to
관계+가 있다|a|related|state|와=to
관계+가 없다|v|have nothing to do|state|와=with stative
상관+이 없다|a|irrelevant|state|와=to
상관+이 있다|a|relevant|state|와=to
책임+이 있다|a|responsible|state|에=for comp=to
효과+가 있다|a|effective|quality|에=for
효과+가 없다|a|ineffective|quality|에=for
효력+이 있다|a|valid|quality
의미+가 있다|a|meaningful|quality
의미+가 없다|a|meaningless|quality
가치+가 있다|a|worthwhile|quality|comp=to
가치+가 없다|a|worthless|quality
쓸모+가 있다|a|useful|quality|에=for
쓸모+가 없다|a|useless|quality|에=for
소용+이 없다|a|useless|quality
재미+가 있다|a|fun|quality
재미+가 없다|a|boring|quality
맛+이 있다|a|delicious|quality
맛+이 없다|v|taste bad|state|stative
자신+이 있다|a|confident|emotion|에=in
자신+이 없다|a|unsure|emotion|에=of
자신감+이 있다|a|confident|emotion|에=in
능력+이 있다|a|capable|quality|comp=of
재능+이 있다|a|talented|quality|에=at
소질+이 있다|v|have a talent|state|에=for stative
경험+이 많다|a|experienced|quality
경험+이 없다|v|have no experience|state|에=in stative
매력+이 있다|a|attractive|quality
영향력+이 있다|a|influential|quality
경쟁력+이 있다|a|competitive|quality
설득력+이 있다|a|persuasive|quality
설득력+이 없다|a|unconvincing|quality
책임감+이 있다|a|responsible|quality
책임감+이 없다|a|irresponsible|quality
일관성+이 있다|a|consistent|quality
일관성+이 없다|a|inconsistent|quality
신빙성+이 있다|a|credible|quality
권위+가 있다|a|prestigious|quality
용기+가 있다|a|courageous|quality|comp=to
인내심+이 있다|a|patient|quality
참을성+이 없다|a|impatient|quality
예의+가 없다|a|rude|quality
예의+가 바르다|a|polite|quality
버릇+이 없다|a|rude|quality
싸가지+가 없다|a|rude|quality
눈치+가 없다|a|clueless|quality
눈치+가 빠르다|a|perceptive|quality
철+이 없다|a|immature|quality
겁+이 없다|a|fearless|quality
겁+이 많다|a|timid|quality
힘+이 없다|a|weak|state
기운+이 없다|v|have no energy|state|stative
정신+이 없다|a|frantic|state
의식+이 없다|a|unconscious|state
의식+이 있다|a|conscious|state
입맛+이 없다|v|have no appetite|state|stative
어이+가 없다|a|ridiculous|quality
어처구니+가 없다|a|absurd|quality
면목+이 없다|a|ashamed|emotion
염치+가 없다|a|shameless|quality
근거+가 없다|a|groundless|quality
전례+가 없다|a|unprecedented|quality
유례+가 없다|a|unprecedented|quality
끝+이 없다|a|endless|quality
변함+이 없다|a|unchanged|state
틀림+이 없다|a|certain|quality
다름+이 없다|a|no different|quality|와=from
손색+이 없다|a|worthy|quality|로=as
죄+가 없다|a|innocent|state
죄+가 있다|a|guilty|state
독+이 있다|a|poisonous|quality
독성+이 있다|a|toxic|quality
전염성+이 있다|a|contagious|quality
중독성+이 있다|a|addictive|quality
알레르기+가 있다|a|allergic|state|에=to
열+이 있다|v|have a fever|state|stative
일리+가 있다|v|make sense|state|stative
자격+이 있다|v|deserve|state|comp=to stative
자격+이 없다|a|unqualified|state|comp=to
경향+이 있다|v|tend|state|comp=to stative
의향+이 있다|a|willing|state|comp=to
용의+가 있다|a|willing|state|comp=to
운+이 없다|a|unlucky|state
재수+가 없다|a|unlucky|state
말+이 없다|a|silent|state
사이+가 좋다|v|get along well|state|stative
사이+가 나쁘다|v|be on bad terms|state
온데간데 없다|v|be nowhere to be found|state
살아 있다|a|alive|state|post
깨어 있다|a|awake|state|post
비어 있다|a|empty|state
열려 있다|a|open|state|에게=to
닫혀 있다|a|closed|state
남아 있다|v|remain|state|로=obj stative
달려 있다|v|depend|state|에=on 에게=on stative
달려 있다|v|be attached|state|에=to subj:@concrete
들어 있다|v|be contained|state
가만히 있다|v|stay still|state
가지고 있다|v|have|state|stative
갖고 있다|v|have|state|stative

# 많다, 좋다, 높다 and other adjectives
나이+가 많다|a|old|quality
나이+가 적다|a|young|quality
나이+가 어리다|a|young|quality
돈+이 많다|a|rich|quality
말+이 많다|a|talkative|quality
욕심+이 많다|a|greedy|quality
호기심+이 많다|a|curious|quality|에=about
정+이 많다|a|warmhearted|quality
걱정+이 많다|a|very worried|emotion
의심+이 많다|a|suspicious|quality
수줍음+이 많다|a|shy|quality
부끄러움+이 많다|a|shy|quality
질투+가 많다|a|jealous|quality
논란+이 많다|a|controversial|quality
기분+이 좋다|v|feel good|emotion|stative
기분+이 나쁘다|v|feel bad|emotion|stative
기분+이 상하다|a|offended|emotion
운+이 좋다|a|lucky|state
운+이 나쁘다|a|unlucky|state
재수+가 좋다|a|lucky|state
머리+가 좋다|a|smart|quality
머리+가 나쁘다|a|stupid|quality
몸+이 좋다|v|feel well|state|stative
몸+이 안 좋다|v|feel unwell|state|stative
컨디션+이 좋다|v|feel well|state|stative
속+이 안 좋다|v|feel sick|state|stative
몸+에 좋다|a|healthy|quality
건강+에 좋다|a|healthy|quality
몸+에 나쁘다|a|unhealthy|quality
건강+에 나쁘다|a|unhealthy|quality
건강+에 해롭다|a|unhealthy|quality
맛+이 좋다|v|taste good|state|stative
냄새+가 좋다|v|smell good|state|stative
보기 좋다|v|look good|state|stative
듣기 좋다|v|sound good|state|stative
솜씨+가 좋다|a|skillful|quality
성격+이 좋다|a|good-natured|quality
성격+이 급하다|a|impatient|quality
성질+이 급하다|a|hot-tempered|quality
기억력+이 좋다|v|have a good memory|state|stative
눈+이 나쁘다|v|have poor eyesight|state|stative
눈+이 좋다|v|have good eyesight|state|stative
평판+이 좋다|v|have a good reputation|state|stative
키+가 크다|a|tall|size
키+가 작다|a|short|size
크기+가 크다|a|large|size
크기+가 작다|a|small|size
규모+가 크다|a|large|size
규모+가 작다|a|small|size
덩치+가 크다|a|big|size
몸집+이 크다|a|large|size
몸집+이 작다|a|small|size
소리+가 크다|a|loud|quality
길이+가 길다|a|long|size
길이+가 짧다|a|short|size
폭+이 넓다|a|wide|size
폭+이 좁다|a|narrow|size
무게+가 무겁다|a|heavy|quality
무게+가 가볍다|a|light|quality
속도+가 빠르다|a|fast|quality
속도+가 느리다|a|slow|quality
값+이 싸다|a|cheap|quality
값+이 비싸다|a|expensive|quality
가격+이 싸다|a|cheap|quality
가격+이 비싸다|a|expensive|quality
가격+이 저렴하다|a|inexpensive|quality
거리+가 멀다|a|far|quality|와=from
거리+가 가깝다|a|close|quality|와=to
힘+이 세다|a|strong|quality
힘+이 약하다|a|weak|quality
고집+이 세다|a|stubborn|quality
자존심+이 세다|a|proud|quality
자존심+이 강하다|a|proud|quality
전염성+이 강하다|a|highly contagious|quality
독성+이 강하다|a|highly toxic|quality
경사+가 심하다|a|steep|quality
경사+가 급하다|a|steep|quality
가능성+이 높다|a|likely|quality|comp=to
가능성+이 크다|a|likely|quality|comp=to
가능성+이 낮다|a|unlikely|quality|comp=to
가능성+이 적다|a|unlikely|quality|comp=to
가능성+이 희박하다|a|highly unlikely|quality|comp=to
확률+이 높다|a|likely|quality|comp=to
공산+이 크다|a|likely|quality|comp=to
악명+이 높다|a|notorious|quality|로=for
명성+이 높다|a|renowned|quality|로=for
밀도+가 높다|a|dense|quality
인구 밀도+가 높다|a|densely populated|quality
인구+가 많다|a|populous|quality
역사+가 깊다|v|have a long history|state|stative
역사+가 오래되다|v|have a long history|state|stative
유서+가 깊다|a|historic|quality
인상+이 깊다|a|impressive|quality
생각+이 깊다|a|thoughtful|quality
사려+가 깊다|a|thoughtful|quality
조예+가 깊다|a|well versed|quality|에=in
신앙심+이 깊다|a|devout|quality
낯+이 익다|a|familiar|quality
가득 차다|a|full|state|로=of 이=of
꽉 차다|a|full|state|로=of
텅 비다|a|empty|state

# 되다, 당하다, 입다
도움+이 되다|v|help|state|에=obj 에게=obj stative
힘+이 되다|v|be a source of strength|state|에게=for
위로+가 되다|a|comforting|quality
방해+가 되다|v|get in the way|state|에=of 에게=of
부담+이 되다|v|be a burden|state|에=on 에게=on
문제+가 되다|v|be a problem|state|에게=for
논란+이 되다|v|cause controversy|event
화제+가 되다|v|make headlines|event
원인+이 되다|v|cause|event|의=obj
해+가 되다|a|harmful|quality|에=to 에게=to
걱정+이 되다|a|worried|emotion|이=about
긴장+이 되다|a|nervous|emotion
안심+이 되다|a|relieved|emotion
기대+가 되다|v|look forward|emotion|이=to
후회+가 되다|v|regret|emotion|이=obj stative
이해+가 되다|v|understand|thought|이=obj stative
상상+이 되다|v|imagine|thought|이=obj stative
말+이 되다|v|make sense|state|stative
말+이 안 되다|v|make no sense|state|stative
말+도 안 되다|a|ridiculous|quality
돈+이 되다|a|profitable|quality
준비+가 되다|a|ready|state|comp=to
연락+이 되다|v|get in touch|event
물거품+이 되다|v|come to nothing|event
엉망+이 되다|v|be ruined|event
잿더미+가 되다|v|be reduced to ashes|event
사고+를 당하다|v|have an accident|event
교통사고+를 당하다|v|be in a car accident|event
부상+을 당하다|v|be injured|event
사기+를 당하다|v|be scammed|event|에게=by
공격+을 당하다|v|be attacked|event|의=by 에게=by
폭행+을 당하다|v|be assaulted|event|에게=by
성폭행+을 당하다|v|be sexually assaulted|event|에게=by
고문+을 당하다|v|be tortured|event|에게=by
학대+를 당하다|v|be abused|event|에게=by
괴롭힘+을 당하다|v|be bullied|event|에게=by
따돌림+을 당하다|v|be ostracized|event|에게=by
왕따+를 당하다|v|be bullied|event|에게=by
망신+을 당하다|v|be humiliated|event
창피+를 당하다|v|be embarrassed|event
죽임+을 당하다|v|be killed|event|에게=by
도난+을 당하다|v|be stolen|event
강도+를 당하다|v|be robbed|event
소매치기+를 당하다|v|be pickpocketed|event
해킹+을 당하다|v|be hacked|event
피해+를 당하다|v|be victimized|event
패배+를 당하다|v|suffer a defeat|event|에게=against
상+을 당하다|v|be bereaved|event
피해+를 입다|v|suffer damage|event|로=from
부상+을 입다|v|be injured|event|로=in
상처+를 입다|v|be wounded|event
중상+을 입다|v|be seriously injured|event
경상+을 입다|v|suffer minor injuries|event
화상+을 입다|v|suffer burns|event|에=to
총상+을 입다|v|suffer a gunshot wound|event|에=to
치명상+을 입다|v|be fatally wounded|event
손상+을 입다|v|be damaged|event|로=by
손해+를 입다|v|suffer losses|event
손실+을 입다|v|suffer losses|event
타격+을 입다|v|take a hit|event|로=from
은혜+를 입다|a|indebted|state|에게=to 의=to
피해+를 입히다|v|cause damage|act|에=to
부상+을 입히다|v|injure|act|에게=obj
상처+를 입히다|v|hurt|act|에=obj 에게=obj
손상+을 입히다|v|damage|act|에=obj
손해+를 입히다|v|cause losses|act|에=to
타격+을 입히다|v|deal a blow|act|에=to

# 짓다, 내리다, 지다
미소+를 짓다|v|smile|act|에게=at
웃음+을 짓다|v|smile|act
한숨+을 짓다|v|sigh|act
눈물+을 짓다|v|shed tears|act
이름+을 짓다|v|name|act|의=obj
농사+를 짓다|v|farm|act
밥+을 짓다|v|cook rice|act
죄+를 짓다|v|commit a crime|crime
죄+를 짓다|v|sin|act|near:하나님,하느님,신,회개,용서
결론+을 짓다|v|conclude|thought
마무리+를 짓다|v|wrap _ up|act
매듭+을 짓다|v|wrap _ up|act
무리+를 짓다|v|form groups|act
떼+를 짓다|v|flock|act
짝+을 짓다|v|pair up|act
결정+을 내리다|v|make a decision|thought|comp=to
결단+을 내리다|v|make a decision|thought|comp=to
결론+을 내리다|v|conclude|thought
판단+을 내리다|v|make a judgment|thought
판결+을 내리다|v|rule|speech|에=on
명령+을 내리다|v|give an order|speech|comp=to
지시+를 내리다|v|give instructions|speech|comp=to
진단+을 내리다|v|make a diagnosis|thought
평가+를 내리다|v|make an assessment|thought
정의+를 내리다|v|define|thought|의=obj
경보+를 내리다|v|issue a warning|speech|에=for
벌+을 내리다|v|punish|act|에게=obj
막+을 내리다|v|come to an end|event
뿌리+를 내리다|v|take root|event
닻+을 내리다|v|drop anchor|act
책임+을 지다|v|take responsibility|act|에=for 의=for
빚+을 지다|v|be in debt|state|에게=to
신세+를 지다|a|indebted|state|에게=to
부담+을 지다|v|bear the burden|state
의무+를 지다|v|have an obligation|state|comp=to stative
등+을 지다|v|turn one's back|act|와=on

# The body: eyes, ears, nose, mouth
눈+을 감다|v|close one's eyes|act
눈+을 뜨다|v|open one's eyes|act|에=to
눈+을 깜빡이다|v|blink|act
눈+을 깜박이다|v|blink|act
눈+을 돌리다|v|turn one's attention|act|에=to 로=to
눈+을 떼다|v|take one's eyes|act|에서=off 에게=off
눈+을 붙이다|v|get some sleep|act
눈+을 비비다|v|rub one's eyes|act
눈+을 의심하다|v|doubt one's eyes|thought
눈+을 흘기다|v|glare|act|에게=at
눈+을 마주치다|v|make eye contact|act
눈+이 마주치다|v|make eye contact|event
눈+이 멀다|v|go blind|event|에=with
눈+이 부시다|a|dazzling|quality
눈+이 높다|v|have high standards|state|stative
눈+에 띄다|v|stand out|state|stative
눈+에 익다|a|familiar|quality
눈+에 선하다|a|vivid|quality
눈+에 거슬리다|v|be an eyesore|state
눈길+을 끌다|v|attract attention|event|의=from
눈살+을 찌푸리다|v|frown|act|에=at
눈시울+을 붉히다|v|tear up|emotion
눈물+을 흘리다|v|shed tears|act
눈물+을 닦다|v|wipe away one's tears|act
눈물+을 참다|v|hold back one's tears|act
눈치+를 채다|v|notice|perception
시선+을 끌다|v|draw attention|event|의=from
시선+을 돌리다|v|look away|act|로=to
한눈+을 팔다|v|get distracted|event|에=by
첫눈+에 반하다|v|fall in love at first sight|emotion|에게=with
귀+를 기울이다|v|listen|perception|에=to 에게=to
귀+를 막다|v|cover one's ears|act
귀+를 뚫다|v|get one's ears pierced|act
귀+가 먹다|v|go deaf|event
귀+가 어둡다|a|hard of hearing|state|post
귀+가 얇다|a|gullible|quality
귀+에 익다|v|sound familiar|state|stative
코+를 골다|v|snore|act
코+를 풀다|v|blow one's nose|act
코+를 찌르다|a|pungent|quality
코+가 막히다|v|have a stuffy nose|state|stative
콧대+가 높다|a|snobbish|quality
냄새+를 맡다|v|smell|perception|의=obj
입+을 열다|v|speak|speech
입+을 벌리다|v|open one's mouth|act
입+을 다물다|v|keep one's mouth shut|act
입+을 닥치다|v|shut up|act
입+을 모으다|v|agree|speech
입+을 막다|v|silence|act|의=obj
입+에 담다|v|utter|speech
입+에 대다|v|touch|act
입+이 무겁다|a|discreet|quality
입+이 가볍다|v|have a big mouth|state|stative
입+이 짧다|v|be a picky eater|state
입소문+을 타다|v|spread by word of mouth|event
입술+을 깨물다|v|bite one's lip|act
이+를 닦다|v|brush one's teeth|act
이빨+을 닦다|v|brush one's teeth|act
이+를 갈다|v|grind one's teeth|act
이+를 악물다|v|grit one's teeth|act
이+가 아프다|v|have a toothache|state|stative
혀+를 차다|v|click one's tongue|act
혀+를 내두르다|a|astonished|emotion|에=at
침+을 뱉다|v|spit|act|에=on 에게=at
침+을 흘리다|v|drool|act
군침+이 돌다|a|mouthwatering|quality

# The body: head, face, neck
머리+가 아프다|v|have a headache|state|stative
머리+를 감다|v|wash one's hair|act
머리+를 자르다|v|get a haircut|act
머리+를 깎다|v|get a haircut|act
머리+를 빗다|v|comb one's hair|act
머리+를 말리다|v|dry one's hair|act
머리+를 묶다|v|tie one's hair back|act
머리+를 기르다|v|grow one's hair|act
머리+를 염색하다|v|dye one's hair|act
머리+를 숙이다|v|bow one's head|act
머리+를 긁다|v|scratch one's head|act
머리+를 흔들다|v|shake one's head|act
머리+를 식히다|v|clear one's head|act
머리+를 맞대다|v|put one's heads together|act
머리+를 굴리다|v|rack one's brains|thought
머리+를 짜내다|v|rack one's brains|thought
머리+가 빠지다|v|lose one's hair|event
머리+에 떠오르다|v|come to mind|thought
고개+를 끄덕이다|v|nod|act
고개+를 젓다|v|shake one's head|act
고개+를 흔들다|v|shake one's head|act
고개+를 가로젓다|v|shake one's head|act
고개+를 숙이다|v|bow one's head|act
고개+를 돌리다|v|turn one's head|act
고개+를 떨구다|v|hang one's head|act
고개+를 갸웃하다|v|tilt one's head|act
골치+가 아프다|a|troublesome|quality
골머리+를 앓다|v|struggle|state|로=with
얼굴+을 붉히다|v|blush|emotion
얼굴+이 빨개지다|v|blush|emotion
얼굴+이 붉어지다|v|blush|emotion
얼굴+을 찌푸리다|v|frown|act
얼굴+을 찡그리다|v|grimace|act
얼굴+을 씻다|v|wash one's face|act
얼굴+을 내밀다|v|show one's face|act
얼굴+이 두껍다|a|shameless|quality
낯+을 가리다|v|be shy around strangers|state
뺨+을 때리다|v|slap|act|의=obj
수염+을 깎다|v|shave|act
수염+을 기르다|v|grow a beard|act
목+이 마르다|a|thirsty|state
목+이 아프다|v|have a sore throat|state|stative
목+이 쉬다|a|hoarse|state
목+이 메다|v|choke up|emotion
목+을 조르다|v|strangle|crime|의=obj
목+을 매다|v|hang oneself|act
목+을 베다|v|behead|act|의=obj
목+을 축이다|v|quench one's thirst|act
목소리+를 높이다|v|raise one's voice|speech
목소리+를 낮추다|v|lower one's voice|speech
언성+을 높이다|v|raise one's voice|speech

# The body: hands, feet, trunk
손+을 씻다|v|wash one's hands|act
손+을 흔들다|v|wave|act|에게=to
손+을 대다|v|touch|act|에=obj 에게=obj
손+을 떼다|v|pull out|act|에서=of
손+을 내밀다|v|reach out|act|에게=to
손+을 뻗다|v|reach out|act|에=for
손+을 벌리다|v|ask for money|act|에게=from
손+을 보다|v|fix|act
손+을 꼽다|v|count on one's fingers|act
손+을 들어 주다|v|rule in favor|act|의=of
손+에 넣다|v|obtain|act
손+에 들다|v|hold|act
손+에 쥐다|v|hold|act
손+에 꼽히다|v|be among the best|state
손+에 익다|a|familiar|quality
손+이 크다|a|generous|quality
손+이 모자라다|a|shorthanded|state
일손+이 부족하다|a|shorthanded|state
손사래+를 치다|v|wave dismissively|act
손톱+을 깎다|v|cut one's nails|act
주먹+을 쥐다|v|clench one's fist|act
주먹+을 휘두르다|v|throw punches|act|에게=at
팔짱+을 끼다|v|cross one's arms|act
팔+을 벌리다|v|open one's arms|act
팔+을 걷어붙이다|v|roll up one's sleeves|act
팔+이 부러지다|v|break one's arm|event
다리+가 부러지다|v|break one's leg|event
다리+를 꼬다|v|cross one's legs|act
다리+를 절다|v|limp|act
다리+를 뻗다|v|stretch one's legs|act
무릎+을 꿇다|v|kneel|act|에게=to
발목+을 삐다|v|sprain one's ankle|event
발+을 디디다|v|set foot|motion|에=on
발+을 딛다|v|set foot|motion|에=on
발+을 빼다|v|back out|act|에서=of
발+을 구르다|v|stamp one's feet|act
발+을 끊다|v|stop going|act|에=to
발+을 맞추다|v|keep pace|act|에=with
발+을 헛디디다|v|lose one's footing|event
발+이 묶이다|v|be stranded|state
발+이 넓다|a|well connected|quality
발+로 차다|v|kick|act
발 벗고 나서다|v|go all out|act
첫발+을 내딛다|v|take the first step|act
첫걸음+을 떼다|v|take the first step|act
발길+을 돌리다|v|turn back|motion
발걸음+을 옮기다|v|walk|motion
걸음+을 옮기다|v|walk|motion
걸음+을 멈추다|v|stop walking|act
걸음+을 재촉하다|v|quicken one's pace|motion
어깨+를 으쓱하다|v|shrug|act
어깨+를 나란히 하다|v|stand shoulder to shoulder|state
등+을 돌리다|v|turn one's back|act|에=on 에게=on
허리+가 아프다|v|have a backache|state|stative
허리+를 굽히다|v|bend over|act
허리+를 숙이다|v|bend over|act
허리+를 펴다|v|straighten one's back|act
허리띠+를 졸라매다|v|tighten one's belt|act
배+가 고프다|a|hungry|state
배+가 부르다|a|full|state
배+가 아프다|v|have a stomachache|state|stative
배+를 채우다|v|fill one's stomach|act
배+가 나오다|v|have a potbelly|state|stative
배꼽+을 잡다|v|laugh one's head off|act
가슴+이 아프다|a|heartbroken|emotion
가슴+이 아프다|v|have chest pain|state|stative near:병원,의사,숨,기침,심장
가슴+이 뛰다|a|thrilled|emotion
가슴+이 설레다|a|excited|emotion
가슴+이 두근거리다|a|excited|emotion
가슴+이 벅차다|a|overwhelmed|emotion
가슴+이 뭉클하다|a|touched|emotion
가슴+이 답답하다|v|feel stifled|emotion
가슴+에 새기다|v|take _ to heart|thought
가슴+에 와닿다|v|hit home|emotion
가슴+을 쓸어내리다|v|breathe a sigh of relief|emotion
속+이 상하다|a|upset|emotion
속+이 쓰리다|v|have heartburn|state|stative
속+이 메스껍다|v|feel nauseous|state|stative
속+이 타다|a|anxious|emotion
속+이 시원하다|v|feel relieved|emotion|stative
속+이 좁다|a|narrow-minded|quality
속+을 썩이다|v|cause trouble|act|의=for
속+을 태우다|v|fret|emotion
애+를 태우다|v|fret|emotion
애+가 타다|a|anxious|emotion
간+이 크다|a|bold|quality
몸+이 아프다|a|sick|state
몸+이 약하다|a|frail|state
몸+을 떨다|v|shiver|act
몸+을 풀다|v|warm up|act
몸+을 숨기다|v|hide|act
몸+을 피하다|v|take refuge|motion|로=in
몸+을 던지다|v|throw oneself|act|에=into
몸+을 돌리다|v|turn around|act
몸+을 일으키다|v|get up|act
몸+을 굽히다|v|bend down|act
몸+을 씻다|v|wash oneself|act
몸+을 녹이다|v|warm oneself|act
몸+을 사리다|v|play it safe|act
몸+에 배다|v|become second nature|state
몸살+을 앓다|v|suffer|state|로=from
살+이 찌다|v|gain weight|change
살+이 빠지다|v|lose weight|change
살+을 빼다|v|lose weight|act
체중+을 줄이다|v|lose weight|act
체중+을 감량하다|v|lose weight|act
체중+이 늘다|v|gain weight|change
몸무게+가 늘다|v|gain weight|change
몸무게+가 줄다|v|lose weight|change
피+를 흘리다|v|bleed|event
피+를 뽑다|v|draw blood|act
땀+을 흘리다|v|sweat|event
진땀+을 빼다|v|sweat it out|event
소름+이 돋다|v|get goosebumps|emotion
오줌+을 누다|v|pee|act
오줌+을 싸다|v|pee|act
똥+을 누다|v|poop|act
똥+을 싸다|v|poop|act
방귀+를 뀌다|v|fart|act
기지개+를 켜다|v|stretch|act
숨+을 쉬다|v|breathe|act
숨+을 거두다|v|die|event
숨+을 참다|v|hold one's breath|act
숨+을 죽이다|v|hold one's breath|act
숨+을 돌리다|v|catch one's breath|act
숨+을 고르다|v|catch one's breath|act
숨+을 들이쉬다|v|breathe in|act
숨+을 들이마시다|v|breathe in|act
숨+을 내쉬다|v|breathe out|act
숨+이 차다|a|out of breath|state|post
숨+이 가쁘다|a|short of breath|state|post
숨+이 막히다|v|suffocate|event
숨+이 멎다|v|stop breathing|event
숨+이 끊어지다|v|die|event
한숨+을 쉬다|v|sigh|act
한숨+을 내쉬다|v|sigh|act
한숨+을 돌리다|v|take a breather|act
목숨+을 잃다|v|be killed|event|로=in
목숨+을 끊다|v|take one's own life|act
목숨+을 바치다|v|give one's life|act|에=for
목숨+을 건지다|v|survive|event
목숨+을 앗아 가다|v|claim the lives|event|의=of
목숨+을 빼앗다|v|kill|act|의=obj
생명+을 잃다|v|lose one's life|event

# Mind, sleep and feeling
마음+을 먹다|v|make up one's mind|thought|comp=to
맘+을 먹다|v|make up one's mind|thought|comp=to
마음+을 정하다|v|make up one's mind|thought
마음+을 굳히다|v|make up one's mind|thought|comp=to
마음+을 바꾸다|v|change one's mind|thought
마음+이 바뀌다|v|change one's mind|thought
마음+이 변하다|v|have a change of heart|thought
마음+을 열다|v|open up|emotion|에게=to
마음+을 비우다|v|clear one's mind|thought
마음+을 졸이다|v|fret|emotion
마음+을 가라앉히다|v|calm down|emotion
마음+을 다잡다|v|pull oneself together|emotion
마음+을 빼앗기다|v|be captivated|emotion|에=by 에게=by
마음+을 끌다|v|appeal|emotion|의=to
마음+이 아프다|a|heartbroken|emotion
마음+이 편하다|v|feel at ease|emotion|stative
마음+이 불편하다|v|feel uneasy|emotion|stative
마음+이 무겁다|v|have a heavy heart|emotion|stative
마음+이 넓다|a|generous|quality
마음+이 따뜻하다|a|warmhearted|quality
마음+이 약하다|a|softhearted|quality
마음+이 급하다|v|be in a hurry|emotion
마음+이 상하다|a|hurt|emotion
마음+이 통하다|v|understand each other|state|stative
마음+이 내키다|v|feel inclined|emotion|stative
마음씨+가 곱다|a|kindhearted|quality
마음씨+가 착하다|a|kindhearted|quality
생각+을 바꾸다|v|change one's mind|thought
생각+이 바뀌다|v|change one's mind|thought
생각+에 잠기다|v|be lost in thought|thought
생각+이 떠오르다|v|have an idea|thought
기억+에 남다|a|memorable|quality
기억+을 더듬다|v|search one's memory|thought
기억+을 잃다|v|lose one's memory|event
정신+을 차리다|v|come to one's senses|event
정신+을 잃다|v|lose consciousness|event
정신+이 팔리다|v|be distracted|state|에=by
의식+을 잃다|v|lose consciousness|event
의식+을 되찾다|v|regain consciousness|event
이성+을 잃다|v|lose one's mind|emotion
넋+을 잃다|a|spellbound|emotion|에=by
기운+을 차리다|v|regain one's strength|change
기+가 막히다|a|dumbfounded|emotion
기+가 죽다|a|discouraged|emotion
풀+이 죽다|a|dejected|emotion
맥+이 빠지다|v|feel deflated|emotion
힘+이 빠지다|v|lose strength|change
신경+을 끄다|v|stop worrying|emotion|에=about
신경+을 곤두세우다|v|be on edge|emotion|에=over
신경+에 거슬리다|a|irritating|quality
촉각+을 곤두세우다|v|watch closely|perception|에=obj
겁+을 먹다|v|get scared|emotion|에=of
겁+에 질리다|a|terrified|emotion
공포+에 질리다|a|terrified|emotion
공포+에 떨다|v|tremble with fear|emotion
슬픔+에 잠기다|v|be overcome with grief|emotion
화+를 참다|v|hold back one's anger|emotion
화+를 풀다|v|calm down|emotion
화+가 풀리다|v|calm down|emotion
화+가 치밀다|a|furious|emotion
약+을 올리다|v|tease|act|의=obj
약+이 오르다|a|annoyed|emotion
스트레스+를 풀다|v|relieve stress|act
스트레스+가 쌓이다|v|get stressed out|emotion
긴장+을 풀다|v|relax|act
긴장+이 풀리다|v|relax|emotion
피로+를 풀다|v|unwind|act
오해+를 풀다|v|clear up a misunderstanding|act
자존심+이 상하다|v|feel humiliated|emotion
웃음+을 터뜨리다|v|burst out laughing|act
울음+을 터뜨리다|v|burst into tears|act
분통+을 터뜨리다|v|vent one's anger|emotion
웃음+을 참다|v|keep a straight face|act
울음+을 그치다|v|stop crying|act
잠+을 자다|v|sleep|act
잠+을 깨다|v|wake up|event
잠+이 깨다|v|wake up|event
잠+에서 깨다|v|wake up|event
잠+에서 깨어나다|v|wake up|event
잠+을 깨우다|v|wake _ up|act|의=obj
잠+을 설치다|v|sleep badly|state
잠+을 이루다|v|get to sleep|event
잠+에 빠지다|v|fall asleep|event
낮잠+을 자다|v|take a nap|act
늦잠+을 자다|v|oversleep|act
밤+을 새우다|v|stay up all night|act
밤+을 새다|v|stay up all night|act
밤+을 지새우다|v|stay up all night|act
꿈+을 꾸다|v|have a dream|event
악몽+을 꾸다|v|have a nightmare|event
꿈+을 이루다|v|achieve one's dream|act
꿈+이 이루어지다|v|have one's dream come true|event
흥미+를 느끼다|a|interested|emotion|에=in
보람+을 느끼다|v|feel rewarded|emotion|에=by stative
부담+을 느끼다|v|feel pressured|emotion|에=by stative
매력+을 느끼다|a|attracted|emotion|에=to 에게=to
죄책감+을 느끼다|v|feel guilty|emotion|에=about stative
외로움+을 느끼다|v|feel lonely|emotion|stative
자부심+을 느끼다|v|feel proud|emotion|에=of stative
불안+을 느끼다|v|feel anxious|emotion|에=about stative
위협+을 느끼다|v|feel threatened|emotion|에=by stative
피로+를 느끼다|v|feel tired|state|stative
책임+을 느끼다|v|feel responsible|emotion|에=for stative
흥미+를 잃다|v|lose interest|emotion|에=in

# 먹다, 타다, 피우다, 부리다, 떨다 and daily life
밥+을 먹다|v|eat|act
아침+을 먹다|v|have breakfast|act
점심+을 먹다|v|have lunch|act
저녁+을 먹다|v|have dinner|act
아침+을 거르다|v|skip breakfast|act
끼니+를 거르다|v|skip meals|act
끼니+를 때우다|v|grab a bite|act|로=of
약+을 먹다|v|take medicine|act
술+을 먹다|v|drink|act
술+을 마시다|v|drink|act
술+을 끊다|v|quit drinking|act
술+이 깨다|v|sober up|change
술+이 세다|v|hold one's liquor well|state|stative
술+이 약하다|v|get drunk easily|state|stative
욕+을 먹다|v|be criticized|event|에게=by
애+를 먹다|v|have a hard time|state|에=with comp=ing
더위+를 먹다|v|suffer from the heat|state
젖+을 먹이다|v|breastfeed|act|에게=obj
밥+을 먹이다|v|feed|act|에게=obj
밥+을 사다|v|buy a meal|transfer|에게=for
상+을 차리다|v|set the table|act
밥+을 차리다|v|prepare a meal|act|에게=for
가게+를 차리다|v|open a store|act
회사+를 차리다|v|start a company|act
예의+를 차리다|v|mind one's manners|act
물+을 끓이다|v|boil water|act
차+를 끓이다|v|make tea|act
커피+를 타다|v|make coffee|act
커피+를 내리다|v|brew coffee|act
김치+를 담그다|v|make kimchi|act
껍질+을 벗기다|v|peel|act|의=obj
껍질+을 까다|v|peel|act|의=obj
담배+를 피우다|v|smoke|act
담배+를 피다|v|smoke|act
담배+를 끊다|v|quit smoking|act
바람+을 피우다|v|have an affair|act
바람+을 피다|v|have an affair|act
바람+을 쐬다|v|get some air|act
바람+이 빠지다|v|go flat|change
햇볕+을 쬐다|v|bask in the sun|act
불+을 피우다|v|make a fire|act
꽃+을 피우다|v|bloom|event
소란+을 피우다|v|make a scene|act
말썽+을 피우다|v|cause trouble|act
게으름+을 피우다|v|slack off|act
고집+을 피우다|v|be stubborn|act
고집+을 부리다|v|be stubborn|act
욕심+을 부리다|v|be greedy|act
말썽+을 부리다|v|cause trouble|act
난동+을 부리다|v|go on a rampage|act
행패+를 부리다|v|behave violently|act
억지+를 부리다|v|be unreasonable|act
투정+을 부리다|v|whine|speech
애교+를 부리다|v|act cute|act
허세+를 부리다|v|show off|act
변덕+을 부리다|v|be fickle|act
늑장+을 부리다|v|dawdle|act
여유+를 부리다|v|take one's time|act
멋+을 부리다|v|dress up|act
수다+를 떨다|v|chat|speech
호들갑+을 떨다|v|make a fuss|act
법석+을 떨다|v|make a fuss|act
아부+를 떨다|v|flatter|speech|에게=obj
스키+를 타다|v|ski|sport
스케이트+를 타다|v|skate|sport
스노보드+를 타다|v|snowboard|sport
썰매+를 타다|v|go sledding|sport
파도+를 타다|v|surf|sport
그네+를 타다|v|play on a swing|act
자전거+를 타다|v|ride a bike|motion
말+을 타다|v|ride a horse|motion
버스+를 타다|v|take the bus|motion
지하철+을 타다|v|take the subway|motion
기차+를 타다|v|take the train|motion
택시+를 타다|v|take a taxi|motion
비행기+를 타다|v|take a plane|motion
배+를 타다|v|take a boat|motion
차+에 타다|v|get in the car|motion
차+에서 내리다|v|get out of the car|motion
상+을 타다|v|win a prize|event
추위+를 타다|v|get cold easily|state|stative
더위+를 타다|v|get hot easily|state|stative
부끄럼+을 타다|a|shy|quality
간지럼+을 타다|a|ticklish|quality
불+에 타다|v|burn|event
햇볕+에 타다|v|get sunburned|event
차+를 몰다|v|drive|motion
차+를 세우다|v|stop the car|act
차+를 대다|v|park|act
차+에 치이다|v|be hit by a car|event
차+가 막히다|v|be stuck in traffic|state
길+이 막히다|v|be stuck in traffic|state
길+을 잃다|v|get lost|event
길+을 잃어버리다|v|get lost|event
길+을 헤매다|v|wander around lost|motion
길+을 묻다|v|ask for directions|speech|에게=from
길+을 찾다|v|find one's way|act
길+을 건너다|v|cross the street|motion
길+을 비키다|v|make way|act|에게=for
길+을 열다|v|pave the way|act|에=for 의=for 에게=for
길+을 막다|v|block the way|act
기름+을 넣다|v|get gas|act
브레이크+를 밟다|v|hit the brakes|act
경적+을 울리다|v|honk|act|에게=at
속도+를 줄이다|v|slow down|change
속도+를 늦추다|v|slow down|change
속도+를 높이다|v|speed up|change
안전벨트+를 매다|v|fasten one's seat belt|act
방향+을 틀다|v|change direction|motion
노+를 젓다|v|row|act
표+를 끊다|v|buy a ticket|act
짐+을 싸다|v|pack|act
짐+을 꾸리다|v|pack|act
짐+을 챙기다|v|pack one's things|act
짐+을 풀다|v|unpack|act
가방+을 싸다|v|pack one's bag|act
줄+을 서다|v|stand in line|act
줄+을 잇다|v|come one after another|event
자리+에 앉다|v|sit down|act
자리+에서 일어나다|v|get up|act
자리+를 비우다|v|be away|state
자리+를 양보하다|v|give up one's seat|act
자리+를 옮기다|v|move|motion|vi
자리+를 지키다|v|keep one's place|state
자리+에서 물러나다|v|step down|act|의=as
옷+을 입다|v|get dressed|act
옷+을 벗다|v|take off one's clothes|act
옷+을 갈아입다|v|change clothes|act
옷+을 입히다|v|dress|act|에게=obj
신발+을 벗다|v|take off one's shoes|act
단추+를 채우다|v|button up|act
화장+을 지우다|v|take off one's makeup|act
이불+을 개다|v|make the bed|act
빨래+를 널다|v|hang out the laundry|act
빨래+를 개다|v|fold the laundry|act
청소기+를 돌리다|v|vacuum|act
세탁기+를 돌리다|v|run the washing machine|act
먼지+를 털다|v|dust|act|의=obj
물+을 내리다|v|flush|act
불+을 켜다|v|turn on the light|act
불+을 끄다|v|turn off the light|act
불+을 끄다|v|put out the fire|act|near:소방관,소방대,소방대원,화재,소화기,물,산불
불+을 붙이다|v|light|act|에=obj
불+을 지르다|v|set fire|crime|에=to
불+을 지피다|v|kindle|act|에=obj
불+이 붙다|v|catch fire|event
문+을 닫다|v|close the door|act
문+을 닫다|v|close|event|subj:@org,@building,가게,식당,상점,공장,은행,학교 near:시,영업,일요일,주말
문+을 열다|v|open the door|act
문+을 열다|v|open|event|subj:@org,@building,가게,식당,상점,공장,은행,학교 near:시,영업,일요일,주말,년
문+을 두드리다|v|knock on the door|act
초인종+을 누르다|v|ring the doorbell|act
사진+을 찍다|v|take a picture|act|의=of
셀카+를 찍다|v|take a selfie|act
영화+를 찍다|v|shoot a movie|act
동영상+을 찍다|v|take a video|act
도장+을 찍다|v|stamp|act|에=obj
마침표+를 찍다|v|put an end|act|에=to
종지부+를 찍다|v|put an end|act|에=to
정점+을 찍다|v|peak|change
그림+을 그리다|v|draw a picture|act
노래+를 부르다|v|sing|act
춤+을 추다|v|dance|act
휘파람+을 불다|v|whistle|act
바이올린+을 켜다|v|play the violin|act
피리+를 불다|v|play the flute|act
음악+을 듣다|v|listen to music|perception
음악+을 틀다|v|play music|act
수업+을 듣다|v|take a class|act
강의+를 듣다|v|attend a lecture|act
수업+을 빼먹다|v|skip class|act
말+을 듣다|v|listen|perception|의=to
꾸중+을 듣다|v|be scolded|event|에게=by
시험+에 붙다|v|pass the exam|event
시험+에 떨어지다|v|fail the exam|event
시험+에서 떨어지다|v|fail the exam|event
시험+을 망치다|v|blow the exam|event
점수+를 매기다|v|score|act|에=obj
순위+를 매기다|v|rank|act|의=obj
값+을 매기다|v|put a price|act|에=on
세금+을 매기다|v|tax|act|에=obj
출석+을 부르다|v|take attendance|act
학교+를 그만두다|v|drop out of school|act
일+을 그만두다|v|quit one's job|act
직장+을 그만두다|v|quit one's job|act
회사+를 그만두다|v|quit one's job|act
직장+을 잃다|v|lose one's job|event
일자리+를 잃다|v|lose one's job|event
직장+을 옮기다|v|change jobs|act
돈+을 벌다|v|make money|act
돈+을 모으다|v|save money|act
돈+을 아끼다|v|save money|act
돈+을 찾다|v|withdraw money|act|에서=from
돈+을 뽑다|v|withdraw money|act|에서=from
돈+을 바꾸다|v|exchange money|act
돈+을 갚다|v|pay back the money|transfer
돈+이 떨어지다|v|run out of money|event
빚+을 갚다|v|pay off one's debt|transfer
은혜+를 갚다|v|repay a kindness|act
원수+를 갚다|v|avenge|act|의=obj 에게=on
값+을 깎다|v|lower the price|act
카드+를 긁다|v|swipe one's card|act
생계+를 유지하다|v|make a living|act|로=by
생계+를 꾸리다|v|make a living|act|로=by
생계+를 잇다|v|make a living|act|로=by
가정+을 꾸리다|v|start a family|act
시간+을 보내다|v|spend time|act|comp=ing
시간+을 벌다|v|buy time|act
시간+을 끌다|v|stall|act
시간+을 때우다|v|kill time|act
시간+을 지키다|v|be on time|act
시간+을 재다|v|time|act|의=obj
무게+를 재다|v|weigh|act|의=obj
체온+을 재다|v|take one's temperature|act
무게+가 나가다|v|weigh|state|stative
아이+를 낳다|v|have a child|event
아기+를 낳다|v|have a baby|event
새끼+를 낳다|v|give birth|event
알+을 낳다|v|lay eggs|event
결과+를 낳다|v|produce a result|event
친구+를 사귀다|v|make friends|act
결혼식+을 올리다|v|get married|act
제사+를 지내다|v|hold an ancestral rite|act|에게=for
소원+을 빌다|v|make a wish|act
용서+를 빌다|v|beg for forgiveness|speech|에게=from
행운+을 빌다|v|wish _ luck|speech|의=obj
명복+을 빌다|v|pray for the soul|speech|의=of
씨+를 뿌리다|v|sow seeds|act
싹+이 트다|v|sprout|event
열매+를 맺다|v|bear fruit|event
녹+이 슬다|v|rust|change
곰팡이+가 피다|v|get moldy|change
때+가 타다|v|get dirty|change
구멍+을 뚫다|v|make a hole|act
총+을 쏘다|v|shoot|act|에게=at 에=at
활+을 쏘다|v|shoot an arrow|act|에게=at
총+을 겨누다|v|point a gun|act|에게=at 에=at
방아쇠+를 당기다|v|pull the trigger|act
칼+로 찌르다|v|stab|crime
칼+에 찔리다|v|be stabbed|event
수갑+을 채우다|v|handcuff|act|에게=obj
붕대+를 감다|v|bandage|act|에=obj
제비+를 뽑다|v|draw lots|act
골+을 넣다|v|score a goal|sport
골+을 터뜨리다|v|score a goal|sport
점수+를 내다|v|score|sport
공+을 차다|v|kick a ball|sport
메달+을 따다|v|win a medal|sport
금메달+을 따다|v|win a gold medal|sport
면허+를 따다|v|get a license|act
자격증+을 따다|v|get a certificate|act
이름+을 따다|v|be named|state|의=after 에서=after

# Speech and contact
전화+를 끊다|v|hang up|act
전화+가 오다|v|get a call|event|에게=from 에서=from
연락+이 오다|v|hear back|event|에게=from 에서=from
연락+이 끊기다|v|lose contact|event
연락+이 닿다|v|get in touch|event
연락+을 끊다|v|cut off contact|act
관계+를 끊다|v|cut ties|act
인연+을 끊다|v|cut ties|act
문자+를 보내다|v|text|speech|에게=obj
답장+을 보내다|v|reply|speech
박수+를 보내다|v|applaud|act|에=obj 에게=obj
찬사+를 보내다|v|praise|speech|에=obj 에게=obj
지지+를 보내다|v|support|act|에=obj 에게=obj
댓글+을 달다|v|leave a comment|speech|에=on
글+을 올리다|v|post|speech|에=on
사진+을 올리다|v|post a picture|act|에=on
말+을 꺼내다|v|bring it up|speech
이야기+를 꺼내다|v|bring up the subject|speech|의=of
말+을 건네다|v|speak|speech
말+을 잇다|v|continue|speech
말+을 끊다|v|interrupt|speech|의=obj
말+을 자르다|v|interrupt|speech|의=obj
말+을 돌리다|v|change the subject|speech
화제+를 돌리다|v|change the subject|speech
말+을 바꾸다|v|change one's story|speech
말+을 아끼다|v|decline to comment|speech|에=on
말+을 더듬다|v|stutter|speech
말+이 통하다|v|communicate|state|stative
말문+이 막히다|a|speechless|state
할 말+을 잃다|a|speechless|state
이야기+를 나누다|v|talk|speech
얘기+를 나누다|v|talk|speech
대화+를 나누다|v|have a conversation|speech
의견+을 나누다|v|exchange views|speech
인사+를 나누다|v|exchange greetings|speech
악수+를 나누다|v|shake hands|act
사랑+을 나누다|v|make love|act
인사+를 건네다|v|say hello|speech
작별+을 고하다|v|say goodbye|speech|에=to
안부+를 묻다|v|ask|speech|의=after
책임+을 묻다|v|hold _ accountable|act|에=obj 에게=obj
책임+을 돌리다|v|shift the blame|act|에=to
책임+을 떠넘기다|v|shift the blame|act|에=to
소리+를 지르다|v|shout|speech|에게=at
비명+을 지르다|v|scream|speech
고함+을 지르다|v|yell|speech|에게=at
환호성+을 지르다|v|cheer|speech
욕설+을 퍼붓다|v|hurl insults|speech|에게=at
질문+을 던지다|v|ask a question|speech|에게=of
농담+을 던지다|v|crack a joke|speech
표+를 던지다|v|vote|act|에=for 에게=for
찬성표+를 던지다|v|vote in favor|act|에=of
반대표+를 던지다|v|vote|act|에=against
출사표+를 던지다|v|enter the race|act|에=for
핑계+를 대다|v|make excuses|speech
약속+을 지키다|v|keep one's promise|act|와=to
약속+을 어기다|v|break one's promise|act|와=to
비밀+을 지키다|v|keep a secret|act
침묵+을 지키다|v|remain silent|state
침묵+을 깨다|v|break one's silence|speech
법+을 지키다|v|obey the law|act
법+을 어기다|v|break the law|crime
규칙+을 지키다|v|follow the rules|act
중립+을 지키다|v|remain neutral|state
입장+을 밝히다|v|state one's position|speech|에=on
뜻+을 밝히다|v|express one's intention|speech|comp=to
의사+를 밝히다|v|express one's intention|speech|comp=to
신원+을 밝히다|v|identify|speech|의=obj
신원+을 확인하다|v|identify|act|의=obj
의문+을 제기하다|v|question|speech|에=obj
이의+를 제기하다|v|object|speech|에=to
문제+를 제기하다|v|raise an issue|speech|에=with
의혹+을 제기하다|v|raise suspicions|speech|에=about
불만+을 제기하다|v|complain|speech|에=about
불만+을 토로하다|v|complain|speech|에=about
소송+을 제기하다|v|file a lawsuit|act|에=with 에게=against
성명+을 발표하다|v|issue a statement|speech
선+을 긋다|v|draw a line|act
선+을 넘다|v|cross the line|act
도+를 넘다|v|go too far|act
못+을 박다|v|make it clear|speech
시치미+를 떼다|v|play innocent|act
정곡+을 찌르다|v|hit the nail on the head|speech
허+를 찌르다|v|catch _ off guard|act|의=obj
이름+을 붙이다|v|name|act|에=obj 에게=obj
이름+이 붙다|v|be named|event
이름+을 올리다|v|be listed|event|에=on
이름+을 알리다|v|make a name for oneself|act
이름+을 날리다|v|become famous|event|로=as
이름+을 떨치다|v|become famous|event|로=as
명성+을 떨치다|v|become famous|event|로=as

# Public life: 끌다, 거두다, 벌이다, 일으키다, 맺다, 빠지다, 오르다 and others
관심+을 끌다|v|attract attention|event|의=from
주의+를 끌다|v|attract attention|event|의=from
주목+을 끌다|v|attract attention|event|의=from
이목+을 끌다|v|attract attention|event|의=from
인기+를 끌다|v|gain popularity|event|에게=among
인기+를 얻다|v|gain popularity|event|에게=among
인기+를 누리다|v|enjoy popularity|state|에게=among
인기+를 모으다|v|gain popularity|event
관심+을 모으다|v|draw attention|event|의=from
화제+를 모으다|v|create a buzz|event
기대+를 모으다|v|raise expectations|event
힘+을 모으다|v|join forces|act
힘+을 합치다|v|join forces|act
뜻+을 모으다|v|agree|thought|에=on comp=to
의견+을 모으다|v|agree|thought|에=on comp=to
힘+을 얻다|v|gain strength|change|에서=from
힘+을 싣다|v|lend support|act|에=to
힘+을 쏟다|v|devote one's energy|act|에=to
힘+을 보태다|v|lend a hand|act|에=with
힘+에 부치다|v|be too much|state|에게=for
명성+을 얻다|v|gain fame|event|로=as
영감+을 얻다|v|draw inspiration|event|에서=from 에게=from
교훈+을 얻다|v|learn a lesson|event|에서=from
호응+을 얻다|v|be well received|event|의=by 에게=by
주의+를 기울이다|v|pay attention|act|에=to 에게=to
관심+을 기울이다|v|pay attention|act|에=to 에게=to
노력+을 기울이다|v|make efforts|act|comp=to
심혈+을 기울이다|v|put one's heart and soul|act|에=into
총력+을 기울이다|v|go all out|act|에=on comp=to
성공+을 거두다|v|achieve success|event
승리+를 거두다|v|win|event|에게=against
성과+를 거두다|v|achieve results|event
효과+를 거두다|v|have an effect|event
결실+을 거두다|v|bear fruit|event
우승+을 차지하다|v|win the championship|sport|에서=at
준우승+을 차지하다|v|finish second|sport
비중+을 차지하다|v|account for a share|state|에서=of stative
우위+를 차지하다|v|have the upper hand|state|stative
우위+를 점하다|v|gain the upper hand|state
선두+를 달리다|v|be in the lead|state
기록+을 세우다|v|set a record|act
신기록+을 세우다|v|set a new record|act
기록+을 깨다|v|break a record|act
기록+을 경신하다|v|break a record|act
계획+을 세우다|v|make a plan|thought|comp=to
계획+을 짜다|v|make a plan|thought|comp=to
목표+를 세우다|v|set a goal|thought|comp=of
대책+을 세우다|v|come up with measures|thought
대책+을 마련하다|v|come up with measures|thought
전략+을 세우다|v|develop a strategy|thought
가설+을 세우다|v|hypothesize|thought
공+을 세우다|v|distinguish oneself|act
법정+에 세우다|v|bring _ to trial|act
법정+에 서다|v|stand trial|event
무대+에 서다|v|take the stage|act
편+에 서다|v|side|act|의=with
기로+에 서다|v|be at a crossroads|state
보증+을 서다|v|cosign|act|의=for
보초+를 서다|v|stand guard|act
발판+을 마련하다|v|lay the groundwork|act|의=for
기반+을 마련하다|v|lay the foundation|act|의=for
토대+를 마련하다|v|lay the foundation|act|의=for
기틀+을 마련하다|v|lay the foundation|act|의=for
기반+을 다지다|v|lay the foundation|act|의=for
입지+를 다지다|v|strengthen one's position|act|로=as
입지+를 굳히다|v|solidify one's position|act|로=as
자금+을 마련하다|v|raise funds|act
자금+을 조달하다|v|raise funds|act
경험+을 쌓다|v|gain experience|act
경력+을 쌓다|v|build a career|act
신뢰+를 쌓다|v|build trust|act
친분+을 쌓다|v|become friends|act
담+을 쌓다|v|have nothing to do|state|와=with stative
시위+를 벌이다|v|stage a protest|act
파업+을 벌이다|v|go on strike|act
농성+을 벌이다|v|stage a sit-in|act
전쟁+을 벌이다|v|wage war|act|와=against
전투+를 벌이다|v|fight a battle|act
싸움+을 벌이다|v|fight|act
경쟁+을 벌이다|v|compete|act
논쟁+을 벌이다|v|argue|speech
토론+을 벌이다|v|hold a debate|speech
설전+을 벌이다|v|trade barbs|speech
공방+을 벌이다|v|spar|speech
협상+을 벌이다|v|negotiate|speech
조사+를 벌이다|v|conduct an investigation|act
수사+를 벌이다|v|conduct an investigation|act
수색+을 벌이다|v|conduct a search|act
운동+을 벌이다|v|campaign|act
캠페인+을 벌이다|v|run a campaign|act
총격전+을 벌이다|v|exchange gunfire|act
몸싸움+을 벌이다|v|scuffle|act
실랑이+를 벌이다|v|argue|act
접전+을 벌이다|v|run neck and neck|act
활동+을 벌이다|v|carry out activities|act
활동+을 펼치다|v|carry out activities|act
활약+을 펼치다|v|perform|act
공연+을 펼치다|v|give a performance|act
정책+을 펴다|v|pursue a policy|act
정책+을 펼치다|v|pursue a policy|act
주장+을 펴다|v|argue|speech
주장+을 펼치다|v|argue|speech
문제+를 일으키다|v|cause problems|event|에=for
논란+을 일으키다|v|spark controversy|event
논란+을 불러일으키다|v|spark controversy|event
물의+를 일으키다|v|cause a scandal|event
파문+을 일으키다|v|cause a stir|event
파장+을 일으키다|v|cause a stir|event
반향+을 일으키다|v|create a sensation|event
돌풍+을 일으키다|v|create a sensation|event
반란+을 일으키다|v|revolt|act|에=against
폭동+을 일으키다|v|riot|act
쿠데타+를 일으키다|v|stage a coup|act
전쟁+을 일으키다|v|start a war|act
혁명+을 일으키다|v|start a revolution|act
군사+를 일으키다|v|raise an army|act
발작+을 일으키다|v|have a seizure|event
경련+을 일으키다|v|have convulsions|event
반응+을 일으키다|v|cause a reaction|event
물의+를 빚다|v|cause a scandal|event
논란+을 빚다|v|cause controversy|event
갈등+을 빚다|v|be in conflict|state
마찰+을 빚다|v|clash|event
차질+을 빚다|v|be disrupted|event
혼란+을 빚다|v|cause confusion|event
어려움+을 겪다|v|have difficulty|state|에=with comp=ing
고통+을 겪다|v|suffer|state|로=from
불편+을 겪다|v|be inconvenienced|state|로=by
갈등+을 겪다|v|be in conflict|state
변화+를 겪다|v|undergo changes|change
난항+을 겪다|v|run into difficulties|state
시행착오+를 겪다|v|go through trial and error|event
관계+를 맺다|v|form a relationship|act
인연+을 맺다|v|form ties|act
계약+을 맺다|v|sign a contract|act
조약+을 맺다|v|sign a treaty|act
협정+을 맺다|v|sign an agreement|act
협약+을 맺다|v|sign an agreement|act
동맹+을 맺다|v|form an alliance|act
자매결연+을 맺다|v|establish sister ties|act
결실+을 맺다|v|bear fruit|event
끝+을 맺다|v|end|event
사랑+에 빠지다|v|fall in love|emotion|와=with 에게=with
물+에 빠지다|v|fall into the water|event
위험+에 빠지다|v|be in danger|state
위기+에 빠지다|v|fall into crisis|event
곤경+에 빠지다|v|get into trouble|event
혼란+에 빠지다|v|be thrown into chaos|event
충격+에 빠지다|v|be shocked|emotion
절망+에 빠지다|v|fall into despair|emotion
고민+에 빠지다|v|agonize|thought|로=over
함정+에 빠지다|v|fall into a trap|event
혼수상태+에 빠지다|v|fall into a coma|event
교착 상태+에 빠지다|v|reach a deadlock|event
침체+에 빠지다|v|fall into a slump|event
푹 빠지다|a|hooked|emotion|에=on 에게=on
위험+에 빠뜨리다|v|endanger|act
혼란+에 빠뜨리다|v|throw _ into chaos|act
위험+을 무릅쓰다|v|take a risk|act|comp=of
위험+을 감수하다|v|take a risk|act|comp=of
물+에 잠기다|v|be flooded|event
왕위+에 오르다|v|ascend the throne|event
자리+에 오르다|v|rise to the position|event|의=of
정상+에 오르다|v|reach the top|event|의=of
무대+에 오르다|v|take the stage|act
후보+에 오르다|v|be nominated|event|의=for
물망+에 오르다|v|be considered|event|에=for 의=for
결승+에 오르다|v|reach the final|sport
궤도+에 오르다|v|get on track|change
도마+에 오르다|v|come under fire|event
도마 위+에 오르다|v|come under fire|event
구설+에 오르다|v|become the subject of gossip|event
구설수+에 오르다|v|become the subject of gossip|event
막+이 오르다|v|begin|event
막+을 올리다|v|kick off|event
무대+에 올리다|v|stage|act
열+을 올리다|a|intent|state|에=on
수익+을 올리다|v|make a profit|act
성과+를 올리다|v|achieve results|act
수면 위+로 떠오르다|v|surface|event
뒤+를 잇다|v|succeed|act|의=obj
대+를 잇다|v|carry on the family line|act
왕위+를 잇다|v|succeed to the throne|act
명맥+을 잇다|v|keep the tradition alive|act|의=of
뒤+를 따르다|v|follow|motion|의=obj
뒤+를 쫓다|v|chase|motion|의=obj
뒤+를 밟다|v|tail|motion|의=obj
뒤+를 돌아보다|v|look back|perception
뒤+로 미루다|v|put _ off|act
뒤+로 물러나다|v|step back|motion
주위+를 둘러보다|v|look around|perception
주변+을 둘러보다|v|look around|perception
절차+를 밟다|v|go through the procedures|act|의=for
전철+을 밟다|v|repeat the mistakes|act|의=of
과정+을 거치다|v|go through a process|act
합의+에 이르다|v|reach an agreement|act
합의+에 도달하다|v|reach an agreement|act
결론+에 이르다|v|come to the conclusion|thought
절정+에 이르다|v|peak|change
절정+에 달하다|v|peak|change
사망+에 이르다|v|die|event
죽음+에 이르다|v|die|event
한계+에 부딪히다|v|hit a wall|event
반대+에 부딪히다|v|face opposition|event|의=from
조화+를 이루다|v|harmonize|state|stative
균형+을 이루다|v|be in balance|state
대조+를 이루다|v|contrast|state|stative
경계+를 이루다|v|form the border|state|stative
주+를 이루다|v|predominate|state|stative
주류+를 이루다|v|predominate|state|stative
짝+을 이루다|v|pair up|act
합의+를 이루다|v|reach an agreement|act
진전+을 이루다|v|make progress|change
발전+을 이루다|v|make progress|change
인산인해+를 이루다|v|be packed with people|state
목표+로 삼다|v|target|act|comp=to
표적+으로 삼다|v|target|act
대상+으로 삼다|v|target|act
문제+로 삼다|v|take issue|speech|을=with
문제+를 삼다|v|take issue|speech|을=with
기회+로 삼다|v|use _ as an opportunity|act
기준+으로 삼다|v|use _ as a standard|act
근거+로 삼다|v|use _ as a basis|act
수도+로 삼다|v|make _ the capital|act
아내+로 삼다|v|take _ as one's wife|act
희생양+으로 삼다|v|scapegoat|act
역할+을 맡다|v|take on a role|act|의=of
역+을 맡다|v|play the role|act|의=of
주연+을 맡다|v|star|act|의=in
연출+을 맡다|v|direct|act|의=obj
진행+을 맡다|v|host|act|의=obj
책임+을 맡다|v|take charge|act|의=of
역할+을 담당하다|v|play a role|act|의=of
역할+을 수행하다|v|play a role|act|의=of
영향력+을 행사하다|v|exert influence|act|에=on 에게=on
거부권+을 행사하다|v|veto|act|에=obj
폭력+을 행사하다|v|use violence|crime|에게=against
폭력+을 휘두르다|v|use violence|crime|에게=against
묵비권+을 행사하다|v|remain silent|act
권력+을 휘두르다|v|wield power|act
권력+을 쥐다|v|hold power|state
효력+을 발휘하다|v|take effect|event
효력+이 발생하다|v|take effect|event
효력+을 잃다|v|expire|event
효과+를 발휘하다|v|be effective|event
능력+을 발휘하다|v|show one's abilities|act
실행+에 옮기다|v|put _ into action|act
행동+에 옮기다|v|put _ into action|act
행동+으로 옮기다|v|put _ into action|act
실천+에 옮기다|v|put _ into practice|act
고려+에 넣다|v|take _ into account|thought
계산+에 넣다|v|take _ into account|thought
표결+에 부치다|v|put _ to a vote|act
투표+에 부치다|v|put _ to a vote|act
경매+에 부치다|v|put _ up for auction|act
비밀+에 부치다|v|keep _ secret|act
재판+에 넘기다|v|indict|act
재판+에 넘겨지다|v|be indicted|event|로=on
재판+에 회부되다|v|be brought to trial|event
고비+를 넘기다|v|get through the worst|event
위기+를 넘기다|v|weather a crisis|event
유죄 판결+을 받다|v|be convicted|event|로=of
무죄 판결+을 받다|v|be acquitted|event|로=of
무죄+를 선고하다|v|acquit|act|에게=obj
유죄+를 선고하다|v|convict|act|에게=obj
사형+을 선고하다|v|sentence _ to death|act|에게=obj
사형+을 선고받다|v|be sentenced to death|event
사형 선고+를 받다|v|be sentenced to death|event
무죄+를 선고받다|v|be acquitted|event
종신형+을 선고받다|v|be sentenced to life in prison|event
유죄+를 인정하다|v|plead guilty|speech|에=to
무죄+를 주장하다|v|plead not guilty|speech
양성 판정+을 받다|v|test positive|event|에=for
음성 판정+을 받다|v|test negative|event|에=for
양성 반응+을 보이다|v|test positive|event|에=for
확진 판정+을 받다|v|test positive|event
벌금+을 물다|v|pay a fine|transfer
벌금+을 물리다|v|fine|act|에게=obj 에=obj
벌금+을 부과하다|v|impose a fine|act|에게=on 에=on
죄+를 저지르다|v|commit a crime|crime
실수+를 저지르다|v|make a mistake|act
잘못+을 저지르다|v|do wrong|act
감옥+에 갇히다|v|be imprisoned|event
감옥+에 가두다|v|imprison|act
보석+으로 풀려나다|v|be released on bail|event
전쟁+을 선포하다|v|declare war|speech|에=on 와=on
자취+를 감추다|v|disappear|event
모습+을 감추다|v|disappear|event
종적+을 감추다|v|vanish|event
뿌리+를 뽑다|v|root _ out|act|의=obj
찬물+을 끼얹다|v|throw cold water|act|에=on
기름+을 붓다|v|add fuel|act|에=to
경종+을 울리다|v|sound the alarm|act|에=on
심금+을 울리다|v|touch the hearts|emotion|의=of
쐐기+를 박다|v|seal|act|에=obj
물꼬+를 트다|v|open the way|act|의=for
활기+를 띠다|v|pick up|change
활기+를 불어넣다|v|revitalize|act|에=obj
활력+을 불어넣다|v|revitalize|act|에=obj
활기+가 넘치다|a|lively|quality
자신감+이 넘치다|a|full of confidence|quality|post
호황+을 누리다|v|boom|state
전성기+를 누리다|v|enjoy one's heyday|state
맹위+를 떨치다|v|rage|event
발목+을 잡히다|v|be held back|event|에=by
꼬리+를 물다|v|follow one after another|event
꼬리+를 흔들다|v|wag one's tail|act
궁지+에 몰리다|v|be cornered|state
궁지+에 몰다|v|corner|act
베일+에 싸이다|v|be shrouded in mystery|state
화염+에 휩싸이다|v|be engulfed in flames|event
불길+에 휩싸이다|v|be engulfed in flames|event
논란+에 휩싸이다|v|be embroiled in controversy|state
불길+을 잡다|v|contain the fire|act
불똥+이 튀다|v|spill over|event|에=to 로=to
오해+를 사다|v|cause a misunderstanding|event
의심+을 사다|v|arouse suspicion|event
반발+을 사다|v|provoke a backlash|event|의=from
분노+를 사다|v|anger|event|의=obj
공분+을 사다|v|spark public outrage|event
빈축+을 사다|v|draw criticism|event|의=from
환심+을 사다|v|win the favor|act|의=of
높이 사다|v|value _ highly|thought|stative
기대+를 저버리다|v|let _ down|act|의=obj
기대+에 부응하다|v|meet expectations|act
기회+를 놓치다|v|miss an opportunity|event|comp=to
기회+를 노리다|v|look for an opportunity|act|comp=to
기회+를 엿보다|v|look for an opportunity|act|comp=to
승부+를 걸다|v|bet everything|act|에=on
승부+를 가리다|v|decide the winner|sport
도전장+을 내밀다|v|challenge|act|에=obj 에게=obj
고배+를 마시다|v|suffer defeat|event
제자리+를 찾다|v|return to normal|change
안정+을 찾다|v|stabilize|change
안정+을 되찾다|v|regain stability|change
갈피+를 잡다|v|get one's bearings|thought
획+을 긋다|v|mark a milestone|act
유종의 미+를 거두다|v|finish on a high note|event
한술 더 뜨다|v|go one step further|act
삶+을 살다|v|live a life|state
빛+이 바래다|v|fade|change
색+이 바래다|v|fade|change
성+에 차다|a|satisfying|quality
적성+에 맞다|v|suit one's aptitude|state|stative
시대+에 뒤떨어지다|a|outdated|quality
유행+이 지나다|v|go out of fashion|change
유통 기한+이 지나다|v|expire|change
더위+를 식히다|v|cool off|act
더위+를 피하다|v|escape the heat|act
비+를 피하다|v|take shelter from the rain|act
겨울+을 나다|v|spend the winter|act
겨울잠+을 자다|v|hibernate|state

# Adverb and verb, and serial verbs
잘 지내다|v|do well|state
잘 지내다|v|get along|state|arg:@person
사이좋게 지내다|v|get along|state
친하게 지내다|v|be close|state|와=to
알고 지내다|v|know|state|와=obj stative
잘 어울리다|v|go well|state|와=with 에=with 에게=on stative
잘 알려지다|a|well known|quality|로=for 에게=to
널리 알려지다|a|widely known|quality|로=as 에게=to
잘 팔리다|v|sell well|state
잘 나가다|a|successful|quality
잘 풀리다|v|work out|event
잘못 알다|v|be mistaken|thought|을=about
잘못 듣다|v|mishear|perception
잘못 이해하다|v|misunderstand|thought
잘못 걸다|v|have the wrong number|act|stative
높이 평가하다|v|think highly|thought|을=of stative
당연하게 여기다|v|take _ for granted|thought
소중히 여기다|v|cherish|emotion|stative
중요하게 여기다|v|value|thought|stative
중요하게 생각하다|v|value|thought|stative
자랑스럽게 생각하다|v|be proud|emotion|을=of
심각하게 받아들이다|v|take _ seriously|thought
진지하게 받아들이다|v|take _ seriously|thought
우습게 보다|v|look down|thought|을=on
깜짝 놀라다|a|surprised|emotion|에=by
깜빡 잊다|v|forget|thought|comp=to
푹 쉬다|v|get some rest|act
푹 자다|v|sleep well|act
꼭 껴안다|v|hug _ tightly|act
딱 맞다|v|fit perfectly|state|에=obj 에게=obj stative
마주 보다|v|face|state|와=obj
마주 앉다|v|sit face to face|act
가득 채우다|v|fill|act|로=with
가득 메우다|v|pack|act
새로 고치다|v|refresh|act
다시 태어나다|v|be reborn|event|로=as
가지고 오다|v|bring|transfer
가지고 가다|v|take|transfer
가지고 다니다|v|carry|act
가지고 놀다|v|play|act|을=with
갖고 오다|v|bring|transfer
갖고 가다|v|take|transfer
갖고 다니다|v|carry|act
갖고 놀다|v|play|act|을=with
갖다 주다|v|bring|transfer
가져다 주다|v|bring|transfer
데리고 오다|v|bring|motion
데리고 가다|v|take|motion
데리고 나가다|v|take _ out|motion
데리고 다니다|v|take _ around|motion
데리러 가다|v|go to pick _ up|motion
데리러 오다|v|come to pick _ up|motion
데려다 주다|v|take|motion
모시고 가다|v|take|motion
모시고 오다|v|bring|motion
들고 가다|v|carry|motion
들고 오다|v|bring|motion
들고 다니다|v|carry _ around|act
끌고 가다|v|drag|motion
타고 가다|v|take|motion
타고 오다|v|take|motion
타고 다니다|v|ride|motion
걸어 다니다|v|walk around|motion
걸어서 가다|v|walk|motion
놀러 가다|v|go|motion
놀러 오다|v|come over|motion
갔다 오다|v|go|motion
왔다 갔다 하다|v|go back and forth|motion
사 오다|v|buy|transfer
사 먹다|v|buy|act
시켜 먹다|v|order|act
나눠 주다|v|hand _ out|transfer
나누어 주다|v|hand _ out|transfer
태워 주다|v|give _ a ride|motion
알려 주다|v|tell|speech|에게=obj
보여 주다|v|show|act
깎아 주다|v|give a discount|transfer|을=on
눈감아 주다|v|turn a blind eye|act|을=to
보고 싶다|v|miss|emotion|이=obj stative
보고 싶다|v|want to see|emotion|이=obj stative obj:@abstract,@concrete,@place,@event
입어 보다|v|try _ on|act
신어 보다|v|try _ on|act
먹어 보다|v|try|act
생각해 보다|v|think|thought|을=about
생각해 내다|v|come up|thought|을=with
기억해 내다|v|recall|thought
만들어 내다|v|create|act
이끌어 내다|v|bring about|act
들어 올리다|v|lift|act
집어 들다|v|pick _ up|act
적어 두다|v|write _ down|act
받아 적다|v|write _ down|act
남겨 두다|v|leave|act
두고 오다|v|leave _ behind|act
놓고 오다|v|leave _ behind|act
두고 가다|v|leave _ behind|act
두고 내리다|v|leave _ behind|act
두고 보다|v|wait and see|act
걸려 넘어지다|v|trip|event|에=over
굶어 죽다|v|starve to death|event
얼어 죽다|v|freeze to death|event
빠져 죽다|v|drown|event|에=in
맞서 싸우다|v|fight|act|에=against 와=against 에게=against
거슬러 올라가다|v|date back|state|로=to 에=to stative
거슬러 올라가다|v|go up|motion|obj:@water
스쳐 지나가다|v|pass by|motion
먹고 살다|v|make a living|state|을=on
어쩔 수 없다|a|unavoidable|quality
어쩔 줄 모르다|v|be at a loss|emotion
말할 것도 없다|v|go without saying|state|stative
의심할 여지+가 없다|a|unquestionable|quality
발 디딜 틈+이 없다|a|packed|state
눈코 뜰 새 없다|a|extremely busy|state
