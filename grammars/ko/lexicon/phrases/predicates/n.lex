나누어 주다 | v | hand _ out | transfer
나누어 타다 | v | ride separately | motion | 에=in 을=in
나눠 가지다 | v | share | act
나눠 갖다 | v | share | act
나눠 내다 | v | pay _ in installments | transfer
나눠 먹다 | v | share | act
나눠 쓰다 | v | share | act
나눠 주다 | v | hand _ out | transfer
나눠 타다 | v | ride separately | motion | 에=in 을=in
나눠서 지불하다 | v | pay _ in installments | transfer
나들이+를 가다 | v | go on an outing | motion | vi
나라+를 세우다 | v | found a country | act | vi
나락+으로 떨어지다 | v | hit rock bottom | change | vi
나 몰라라 하다 | v | turn a blind eye | act | 을=to
나무랄 데+가 없다 | a | impeccable | quality
나무랄 데 없다 | a | impeccable | quality
나사+가 빠지다 | v | have a screw loose | state
나올까 말까 하다 | v | hardly ever come along | event | vi stative
나이+가 같다 | v | be the same age | state | 와=as stative
나이+가 들다 | v | get older | change | vi
나이+가 들어가다 | v | grow older | change | vi
나이+가 많다 | a | old | quality
나이+를 먹다 | v | get older | change | vi
나이+가 어리다 | a | young | quality
나이+가 있다 | a | older | quality
나이+가 적다 | a | young | quality
나이+가 지긋하다 | a | elderly | quality
나이+를 먹어 가다 | v | grow older | change | vi
낙인+을 찍다 | v | stigmatize | act | 에게=obj
낙인+이 찍히다 | v | be branded | event | 로=as
낙제점+을 받다 | v | get a failing grade | event
낚시+를 가다 | v | go fishing | motion
낚시+를 하다 | v | fish | act | vi
난관+에 봉착하다 | v | run into difficulties | event | vi
난관+에 부딪히다 | v | run into difficulties | event | vi
난동+을 부리다 | v | go on a rampage | act
난동+을 일으키다 | v | go on a rampage | act | vi
난리+가 나다 | v | be in an uproar | state
난리+를 치다 | v | make a fuss | act | vi
난리+를 피우다 | v | make a fuss | act | vi
난방+이 되다 | a | heated | state
난색+을 보이다 | v | express reluctance | speech | 에=about
난색+을 표하다 | v | express reluctance | speech | 에=about
난이도+가 낮다 | a | easy | quality
난이도+가 높다 | a | difficult | quality
난장판+이 되다 | v | become a mess | change | vi
난투극+을 벌이다 | v | brawl | act | vi 와=with
난항+을 겪다 | v | run into difficulties | state
난항+에 빠지다 | v | run into difficulties | event | vi
날+을 새다 | v | stay up all night | act | vi
날+이 개다 | v | clear up | weather | vi
날+이 밝다 | v | get light | weather | vi
날+이 새다 | v | dawn | event | vi
날+을 새우다 | v | stay up all night | act | vi
날+이 서다 | a | sharp | quality
날+을 세우다 | v | lash out | speech | vi 에=at
날+을 잡다 | v | set a date | act
날+이 저물다 | v | get dark | weather | vi
날+이 풀리다 | v | get warmer | weather | vi
날개+를 달다 | v | take off | change | vi
날개+를 펴다 | v | spread one's wings | act | vi
날려 버리다 | v | blow _ away | act
날려 버리다 | v | waste | act | obj:시간,분,@duration,기회,돈,@money,찬스
날벼락+을 맞다 | v | be struck by disaster | event
날짜+를 잡다 | v | set a date | act
남겨 두다 | v | leave | act
남겨 두다 | v | have _ left | state | stative obj:학기,경기,@duration,절차,회,라운드,단계,일정,방송,홀
남는 것+이 없다 | v | leave no impression | state | vi stative
남는 게 없다 | v | leave no impression | state | vi stative
남아 있다 | v | remain | state | 로=as stative vi
납득+이 가다 | v | understand | thought | 이=obj stative
납득+이 되다 | v | make sense | state | stative vi
낭패+를 보다 | v | run into trouble | event | vi
낮잠+을 자다 | v | take a nap | act
낯+을 가리다 | v | be shy around strangers | state
낯+이 두껍다 | a | shameless | quality
낯+이 뜨겁다 | a | embarrassed | emotion
낯+이 익다 | a | familiar | quality
내공+이 있다 | a | accomplished | quality
내구성+이 강하다 | a | durable | quality
내구성+이 있다 | a | durable | quality
내구성+이 좋다 | a | durable | quality
내기+를 하다 | v | make a bet | act
내다 버리다 | v | throw _ out | act
내다 팔다 | v | sell | transfer
내리막길+을 걷다 | v | go downhill | change | vi
내림세+를 보이다 | v | fall | change | vi
내색+을 하다 | v | show it | act | vi
내숭+을 떨다 | v | play innocent | act | vi
내실+을 다지다 | v | strengthen the fundamentals | act | 의=of
내실+이 있다 | a | substantial | quality
내용+이 알차다 | a | substantial | quality
내용+이 없다 | v | lack substance | state | stative vi
내용+으로 하다 | v | consist | state | 을=of stative
내홍+을 겪다 | v | suffer internal strife | event | vi
냄새+가 나다 | v | smell | state | vi stative 의=of
냄새+를 맡다 | v | smell | perception | 의=obj
냄새+가 배다 | v | smell | state | vi stative 의=of
냄새+가 심하다 | v | smell bad | state | vi stative 의=of
냄새+를 없애다 | v | remove the smell | act | 의=of
냄새+가 좋다 | v | smell good | state | stative
냄새+를 풍기다 | v | give off a smell | state | 의=of
냉정+을 잃다 | v | lose one's cool | emotion | vi
넋+을 기리다 | v | honor | act | 의=obj
넋+이 나가다 | a | dazed | state
넋+을 놓다 | a | dazed | state
넋+을 놓다 | v | be mesmerized | emotion | 에=by
넋+이 빠지다 | a | dazed | emotion
넋+을 잃다 | a | spellbound | emotion | 에=by
넋+을 잃다 | v | be mesmerized | emotion | 에=by
넌더리+가 나다 | a | sick and tired | emotion | 이=of
널리 알려지다 | a | widely known | quality | 로=as 에게=to
넘쳐 나다 | v | abound | state | vi 로=with
넣어 두다 | v | keep | act | 에=in
노+를 젓다 | v | row | act
노고+를 치하하다 | v | commend the hard work | speech | 의=of
노래+를 부르다 | v | sing | act
노래+를 잘하다 | v | sing well | act | vi
노력+을 경주하다 | v | make efforts | act | comp=to
노력+을 기울이다 | v | make efforts | act | comp=to
노력+을 다하다 | v | make every effort | act
노력+을 들이다 | v | put effort | act | 에=into
노력+을 벌이다 | v | make efforts | act | comp=to
노력+을 쏟다 | v | put effort | act | 에=into
노력+을 아끼다 | v | spare effort | act | comp=to
노력+을 펼치다 | v | make efforts | act | comp=to
노력+을 하다 | v | make an effort | act | comp=to
노릇+을 하다 | v | act | act | 의=as vi
녹+이 슬다 | v | rust | change | vi
녹아 있다 | v | be woven | state | 에=into stative
녹여 내다 | v | weave | act | 에=into
녹초+가 되다 | a | exhausted | state
녹화+를 진행하다 | v | tape a show | act | vi
논란+을 낳다 | v | cause controversy | event | vi
논란+이 되다 | v | cause controversy | event
논란+이 많다 | a | controversial | quality
논란+을 부르다 | v | spark controversy | event
논란+을 불러일으키다 | v | spark controversy | event
논란+을 빚다 | v | cause controversy | event
논란+을 야기하다 | v | cause controversy | event
논란+을 일으키다 | v | spark controversy | event
논란+을 잠재우다 | v | quell the controversy | act | vi
논란+을 키우다 | v | fuel controversy | event
논란+에 휘말리다 | v | be embroiled in controversy | event
논란+에 휩싸이다 | v | be embroiled in controversy | state
논의+를 거치다 | v | hold discussions | speech | 와=with
논의+를 벌이다 | v | hold discussions | speech | vi
논의+를 이어 가다 | v | continue discussions | speech | 와=with
논의+를 진행하다 | v | hold discussions | speech | 와=with
논쟁+을 벌이다 | v | argue | speech
논평+을 거부하다 | v | decline to comment | speech | 에=on
논평+을 내다 | v | issue a statement | speech
놀라움+을 안기다 | v | surprise | emotion | 에게=obj
놀라움+을 자아내다 | v | cause surprise | emotion
놀라움+을 주다 | v | surprise | emotion | 에게=obj
놀랄 만하다 | a | surprising | quality
놀러 가다 | v | go | motion | vi
놀러 다니다 | v | go out | motion | vi
놀러 오다 | v | come over | motion | vi
놀림+을 당하다 | v | be teased | event | 에게=by
놀림+을 받다 | v | be teased | event | 에게=by
놀림감+이 되다 | v | be made fun of | event | vi
농구+를 하다 | v | play basketball | sport
농담+을 던지다 | v | crack a joke | speech
농담+을 주고받다 | v | joke | speech | vi
농담+을 하다 | v | joke | speech
농락+을 당하다 | v | be toyed with | event | 에게=by
농사+를 짓다 | v | farm | act | vi
농성+을 벌이다 | v | stage a sit-in | act
농성+을 이어가다 | v | continue a sit-in | act | vi
높게 평가하다 | v | think highly of | thought
높이 사다 | v | value _ highly | thought | stative
놓고 가다 | v | leave | act
놓고 내리다 | v | leave | act | 에=on
놓고 오다 | v | leave _ behind | act
뇌리+에 각인되다 | v | be etched in the mind | state
뇌리+에 남다 | v | stay in the mind | state | vi
뇌리+에 박히다 | v | be etched in one's mind | state
뇌리+를 스치다 | v | cross the mind | event | vi
뇌물+을 받다 | v | take bribes | crime | 에게=from
뇌물+을 주다 | v | bribe | crime | 에게=obj
누명+을 벗다 | v | clear one's name | event | vi
누명+을 쓰다 | v | be falsely accused | event | comp=of
누명+을 씌우다 | v | frame | crime | 에게=obj
눈+을 낮추다 | v | lower one's standards | act | vi
눈+을 높이다 | v | raise one's standards | act | vi
눈+이 가다 | a | drawn | state | 에=to
눈+을 감다 | v | close one's eyes | act
눈+에 거슬리다 | v | be an eyesore | state
눈+이 그치다 | v | stop snowing | weather | vi
눈+을 깜박이다 | v | blink | act
눈+을 깜빡이다 | v | blink | act
눈+이 나쁘다 | v | have poor eyesight | state | stative
눈+이 내리다 | v | snow | weather | vi
눈+이 높다 | v | have high standards | state | stative
눈+에 담다 | v | take _ in | perception
눈+을 돌리다 | v | turn one's attention | act | 에=to 로=to
눈+에 들다 | v | win favor | event | 의=with
눈+에 들어오다 | v | come into view | event
눈+에 들어오다 | v | catch the eye | event | vi subj:@person,@given,@surname,배우,연기,장면,문구,제목,포스터,미모
눈+이 따갑다 | v | have stinging eyes | state | vi stative
눈+을 떼다 | v | take one's eyes | act | 에서=off 에게=off
눈+을 뜨다 | v | open one's eyes | act | 에=to
눈+에 띄다 | v | stand out | perception | vi
눈+에 띄다 | a | noticeable | quality | subj:변화,차이,성과,증가,감소,개선,점,특징,진전,단점,문제,흠,활약,대목
눈+을 마주치다 | v | make eye contact | act
눈+이 맞다 | v | fall for each other | emotion | vi
눈+을 맞추다 | v | make eye contact | act
눈+이 멀다 | v | go blind | event | 에=with
눈+이 멀다 | v | be blinded | state | 에=by arg:돈,욕심,사랑,질투,권력,탐욕
눈+이 밝다 | v | have sharp eyes | state | stative
눈+에 밟히다 | v | haunt | emotion | vi
눈+을 버리다 | v | hurt one's eyes | event | vi
눈+에 보이다 | a | visible | quality
눈+에 보이다 | a | obvious | quality | arg:훤히,뻔히,다,너무,빤히
눈+이 부시다 | a | dazzling | quality
눈+을 붙이다 | v | get some sleep | act
눈+을 비비다 | v | rub one's eyes | act
눈+을 사로잡다 | v | catch the eye | act | 의=of
눈+에 선하다 | a | vivid | quality
눈+을 속이다 | v | fool | act | 의=obj
눈+에 아른거리다 | v | linger before one's eyes | state | vi
눈+이 오다 | v | snow | weather | vi
눈+을 의심하다 | v | doubt one's eyes | thought
눈+에 익다 | a | familiar | quality
눈+이 좋다 | v | have good eyesight | state | stative
눈+을 즐겁게 하다 | v | please the eye | emotion | vi
눈+이 즐겁다 | a | visually pleasing | quality
눈+에 차다 | a | satisfactory | quality
눈+을 치우다 | v | shovel snow | act | vi
눈+을 피하다 | v | avoid | act | 의=obj
눈+이 호강하다 | v | be a feast for the eyes | state | vi stative
눈+이 휘둥그레지다 | a | wide-eyed | emotion
눈+을 흘기다 | v | glare | act | 에게=at
눈감아 주다 | v | turn a blind eye | act | 을=to
눈길+이 가다 | a | drawn | state | 에=to
눈길+을 끌다 | v | draw attention | event | vi
눈길+을 돌리다 | v | turn one's attention | act | 로=to 에=to
눈길+을 모으다 | v | draw attention | event | vi
눈길+을 받다 | v | receive attention | event | 의=from
눈길+을 사로잡다 | v | catch the eye | act | 의=of
눈길+을 주다 | v | glance | perception | 에=at 에게=at
눈높이+에 맞다 | v | meet the expectations | state | 의=of stative
눈높이+를 맞추다 | v | meet the expectations | act | 의=of
눈도장+을 찍다 | v | make an impression | act | 에게=on 의=on
눈독+을 들이다 | v | have one's eye | state | 에=on stative
눈물+이 고이다 | v | tear up | event | vi
눈물+을 글썽이다 | v | tear up | event | vi
눈물+이 나다 | v | tear up | emotion | vi
눈물+이 나오다 | v | tear up | event | vi
눈물+을 닦다 | v | wipe away one's tears | act
눈물+이 많다 | v | cry easily | state | vi
눈물+이 맺히다 | v | tear up | emotion | vi
눈물+을 머금다 | v | hold back tears | emotion | vi
눈물+을 멈추다 | v | stop crying | emotion | vi
눈물+을 보이다 | v | shed tears | act
눈물+을 뽑다 | v | draw tears | emotion | 의=from
눈물+을 삼키다 | v | hold back tears | emotion | vi
눈물+을 쏟다 | v | burst into tears | event | vi
눈물+이 쏟아지다 | v | burst into tears | emotion | vi
눈물+을 자아내다 | v | bring tears | emotion | 의=to
눈물+을 짓다 | v | shed tears | act
눈물+을 짜내다 | v | force tears | emotion | 의=from
눈물+을 참다 | v | hold back one's tears | act
눈물+을 터뜨리다 | v | burst into tears | emotion | vi
눈물+이 터지다 | v | burst into tears | emotion | vi
눈물+이 핑 돌다 | v | tear up | emotion | vi
눈물+을 훔치다 | v | wipe away tears | act | vi
눈물+이 흐르다 | v | shed tears | event | vi
눈물+을 흘리다 | v | shed tears | act | vi
눈물샘+을 자극하다 | v | bring tears | emotion | vi
눈 밖+에 나다 | v | fall out of favor | event | 의=with 에게=with
눈살+이 찌푸려지다 | v | frown | emotion | vi 에=at
눈살+을 찌푸리다 | v | frown | act
눈시울+이 뜨거워지다 | v | tear up | emotion | vi
눈시울+이 붉어지다 | v | tear up | emotion | vi
눈시울+을 붉히다 | v | get teary-eyed | emotion | vi
눈시울+을 붉히다 | v | tear up | emotion
눈시울+을 적시다 | v | be moved to tears | emotion
눈앞+에 다가오다 | v | be just around the corner | state | stative
눈앞+에 두다 | v | be close | state | 을=to
눈앞+이 캄캄하다 | v | feel hopeless | emotion | vi stative
눈여겨볼 만하다 | a | noteworthy | quality
눈짓+을 보내다 | v | signal with one's eyes | act | vi 에게=to
눈총+을 받다 | v | draw criticism | event | 의=from 에게=from
눈총+을 사다 | v | draw criticism | event | 의=from
눈치+를 보다 | v | be mindful | thought | 의=of
눈치+가 빠르다 | a | perceptive | quality
눈치+를 살피다 | v | read the mood | act | 의=of
눈치+가 없다 | a | clueless | quality
눈치+가 있다 | a | tactful | quality
눈치+를 주다 | v | drop a hint | act
눈치+를 채다 | v | notice | perception
눈코 뜰 새 없다 | a | extremely busy | state
뉘앙스+를 주다 | v | give the impression | act | vi
느낌+이 나다 | v | feel | state | vi stative 의=like
느낌+을 내다 | v | create a feeling | act
느낌+이 다르다 | v | feel different | state | vi stative 와=from
느낌+이 들다 | v | feel | emotion | stative 의=like
느낌+을 받다 | v | get the feeling | emotion
느낌+을 살리다 | v | capture the feel | act | 의=of
느낌+이 오다 | v | get a feeling | emotion | vi
느낌+이 있다 | a | stylish | quality | subj:배우,영화,노래,음악,사진,인테리어,숙소,카페,영상,목소리
느낌+이 좋다 | v | feel good | state | vi stative
느낌+을 주다 | v | give a feeling | emotion | 에게=to
늑장+을 부리다 | v | dawdle | act
능력+이 뛰어나다 | a | highly capable | quality
능력+을 발휘하다 | v | show one's abilities | act
능력+이 없다 | a | incapable | quality
능력+을 인정받다 | v | be recognized for one's ability | event
능력+이 있다 | a | capable | quality | comp=of
늦잠+을 자다 | v | oversleep | act | vi
