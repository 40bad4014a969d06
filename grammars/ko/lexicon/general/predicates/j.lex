자각하다 | v | realize | thought
자결하다 | v | take one's own life | act | vi
자그마하다 | a | small | size
자그맣다 | a | small | size
자극받다 | v | be stimulated | event | 에=by
자극하다 | v | stimulate | act
자극하다 | v | provoke | act | obj:@agent,@country
자극하다 | v | irritate | act | obj:피부,눈,점막,위
자극하다 | v | arouse | act | obj:호기심,궁금증,욕구,관심,흥미,욕망,경쟁심,질투심,모성애,동정심,불안
자극하다 | v | stir | act | obj:감성,감정,향수,상상력,마음,눈물샘,추억,동심
자급자족하다 | a | self-sufficient | state | 을=in
자급하다 | a | self-sufficient | state | 을=in
자다 | v | sleep | act | vi
자동화하다 | v | automate | change
자라나다 | v | grow | change | vi
자라다 | v | grow | change | vi 로=into
자라다 | v | grow up | change | vi subj:@person near:태어나다,가정,부모,어리다
자랑삼다 | v | boast | speech | 을=of
자랑스러워하다 | a | proud | emotion | 을=of
자랑스럽다 | a | proud | emotion | 이=of
자랑하다 | v | boast | speech | stative
자랑하다 | v | show _ off | act | arg:@person obj:실력,몸매,미모,솜씨,각선미,입담,가창력,근육,패션,인맥,자태,호흡,우정,케미
자르다 | v | cut | act
자르다 | v | fire | act | obj:@person
자르다 | v | cut _ off | act | obj:말,목,손가락,머리통,꼬리,가지,팔,다리,귀
자르르하다 | a | glossy | quality
자리매김하다 | v | establish oneself | change | vi 로=as
자리하다 | v | be located | state | stative
자리하다 | v | rank | state | 에=obj arg:위,순위,상위권,공동,선두
자리하다 | v | attend | act | 에=obj subj:@person
자립하다 | v | become independent | change | vi
자만하다 | v | be conceited | emotion
자맥질하다 | v | dive | motion | vi
자명하다 | a | self-evident | quality
자문하다 | v | ask oneself | thought
자문하다 | v | advise | speech | 에=obj arg:@org
자백하다 | v | confess | speech
자부하다 | v | be proud | emotion | 을=of
자비롭다 | a | merciful | quality
자비하다 | a | merciful | quality
자빠뜨리다 | v | knock _ down | act
자빠지다 | v | fall over | motion | vi
자살하다 | v | commit suicide | act | vi
자상하다 | a | caring | quality
자생하다 | v | grow wild | state | vi
자성하다 | v | reflect on oneself | thought | vi
자세하다 | a | detailed | quality
자수성가하다 | a | self-made | quality
자수하다 | v | turn oneself in | act | vi 에=to
자숙하다 | v | reflect on one's conduct | act | vi
자시다 | v | eat | act
자신만만하다 | a | confident | emotion
자신하다 | v | be confident | thought | 을=of
자아내다 | v | evoke | act
자애롭다 | a | loving | quality
자연스럽다 | a | natural | quality
자옥하다 | a | thick | quality
자욱하다 | a | thick | quality
자원하다 | v | volunteer | act | comp=to 에=for 을=for
자위하다 | v | console oneself | emotion | vi
자유롭다 | a | free | quality | 에서=from 로=from
자유분방하다 | a | free-spirited | quality
자유스럽다 | a | free | quality
자유화하다 | v | liberalize | act
자인하다 | v | admit | speech
자임하다 | v | claim to be | speech | 로=obj
자자하다 | a | widespread | quality
자잘하다 | a | small | size
자전하다 | v | rotate | motion | vi
자제하다 | v | refrain | act | 을=from comp=ing
자족하다 | v | be content | emotion | vi 에=with
자중하다 | v | exercise restraint | act | vi
자지러지다 | v | shriek | act | vi
자진하다 | v | volunteer | act | comp=to
자질구레하다 | a | trivial | quality
자찬하다 | v | boast | speech | 을=of
자책하다 | v | blame oneself | emotion | 을=for
자처하다 | v | claim to be | speech | 로=obj
자청하다 | v | volunteer | act | 을=for comp=to
자초하다 | v | bring _ on oneself | act
자축하다 | v | celebrate | act
자칫하다 | v | slip up | act | vi
자칭하다 | v | call oneself | speech | 로=obj
자퇴하다 | v | drop out | act | 을=of 에서=of
자포자기하다 | v | give up in despair | emotion | vi
자폭하다 | v | blow oneself up | act | vi
자행하다 | v | commit | crime
자혜롭다 | a | benevolent | quality
자화자찬하다 | v | praise oneself | speech | vi
작고하다 | v | pass away | event | vi
작곡하다 | v | compose | act
작다 | a | small | size
작다 | a | quiet | quality | subj:소리,목소리
작다 | a | little | size | subj:소년,소녀,아이,꼬마,강아지
작다 | a | short | size | subj:키
작다 | a | faint | quality | subj:소음,신호
작달막하다 | a | short | size
작당하다 | v | conspire | act | vi
작동시키다 | v | operate | act
작동하다 | v | work | event | vi
작동하다 | v | operate | act | obj:@device,@vehicle,기계,장치,버튼,시스템,장비
작디작다 | a | tiny | size
작렬하다 | v | explode | event | vi
작별하다 | v | say goodbye | speech | vi 와=to
작사하다 | v | write the lyrics | act | 을=for
작살나다 | v | be wrecked | change | vi
작살내다 | v | wreck | act
작성되다 | v | be written | event | 로=in
작성되다 | v | be drawn up | event | subj:명단,목록,계획,계약서,문건,리스트,블랙리스트,예산,초안
작성하다 | v | write | act | 로=in
작성하다 | v | fill _ out | act | obj:신청서,양식,서류,설문지,신고서,지원서
작성하다 | v | draw _ up | act | obj:목록,명단,계획,계약서,예산,계획서
작성하다 | v | fill out | act | obj:서식,양식,신청서,설문지,서류,신고서,카드,설문,원서
작성하다 | v | set | act | obj:기록,신기록 subj:기록,신기록
작아지다 | v | get smaller | change | vi
작업하다 | v | work | act | 을=on
작열하다 | v | blaze | event | vi
작용하다 | v | act | event | vi 에=on 에게=on 로=as
작용하다 | v | play a part | event | vi 에=in subj:기대감,기대,우려,심리,요인,판단,배경,고려,계산,영향,불안감,점,운,입김,의지,이유
작용하다 | v | serve | event | vi 로=as arg:요인,변수,부담,걸림돌,호재,악재,계기,원인,장애물,강점,약점,압력,기폭제
작위적이다 | a | contrived | quality
작정하다 | v | decide | thought | comp=to
작파하다 | v | abandon | act
잔류하다 | v | remain | state | vi
잔망스럽다 | a | cheeky | quality
잔소리하다 | v | nag | speech | 에게=obj
잔인하다 | a | cruel | quality
잔인하다 | a | brutal | quality | subj:살인,폭행,범죄,범행,수법,학살,고문,폭력,살해
잔인하다 | a | violent | quality | subj:장면,영화,액션,묘사,게임,드라마,씬,영상
잔잔하다 | a | calm | quality
잔잔하다 | a | gentle | quality | subj:감동,영화,음악,여운,재미,웃음,미소,이야기,드라마,스토리,멜로디,울림,작품,전개,노래,멜로,사랑,분위기
잔잔하다 | a | quiet | quality | subj:일상,장면,영상,연출,느낌,내용,흐름 near:영화,드라마,여운,감동,스토리
잔존하다 | v | remain | state | vi
잔혹하다 | a | brutal | quality
잘나다 | a | great | quality
잘다 | a | fine | size
잘되다 | v | go well | event | vi
잘되다 | v | work well | event | vi subj:와이파이,인터넷,난방,냉방,에어컨,히터,보일러,온수,배수,방음,환기,통풍,수압,@device,전화,연락
잘되다 | v | do well | event | vi subj:@person,장사,사업,가게,영화,드라마
잘라먹다 | v | bite _ off | act
잘록하다 | a | narrow | size
잘리다 | v | be cut off | event
잘리다 | v | be fired | event | 에서=from arg:회사,직장 subj:@person
잘못되다 | v | go wrong | event | vi
잘못되다 | a | wrong | quality | subj:@idea,@info,판단,선택,방향,방법,행동,관행,인식,것,믿음,정보,경로,주소,길,생각,정책,교육,사랑,결정,표현,번역,계산,제목,설정,만남,역사,습관,자세,신념,보도,내용,일,부분,점
잘못하다 | v | do _ wrong | act | obj:*
잘못하다 | v | make a mistake | act | obj:-
잘살다 | v | be well off | state
잘살다 | a | well preserved | state | subj:따뜻함,느낌,매력,감성,분위기,맛,개성,원작
잘생기다 | a | handsome | quality
잘 지내다 | v | do well | act | vi
잘 지내다 | v | get along | state | vi arg:@person
잘 지내다 | v | have a good stay | act | vi near:숙소,호스트,덕분,불편,불편함,편하다,편안하다,아파트,깨끗하다,여행,가족,위치,방 arg:일,박,동안,며칠,주
잘 팔리다 | v | sell well | state | vi
잘하다 | v | be good | state | 을=at stative
잘하다 | v | speak _ well | act | obj:@language,말 stative
잘하다 | v | do well | act | vi obj:-
잠구다 | v | lock | act
잠그다 | v | lock | act
잠그다 | v | turn _ off | act | obj:가스,수도,밸브,수도꼭지,물
잠그다 | v | button | act | obj:단추,셔츠
잠기다 | v | be submerged | event | 에=in
잠기다 | v | be locked | state | subj:문,자물쇠,창문,방문,계정,대문,금고,현관,현관문,화면,휴대폰,서랍,사물함,잠금장치,출입문,도어
잠기다 | v | be lost | state | 에=in arg:생각,@emotion,추억,상념,명상
잠기다 | v | be hoarse | state | subj:목,목소리
잠들다 | v | fall asleep | change | vi
잠복근무하다 | v | be on a stakeout | act | vi
잠복하다 | v | lie in wait | state | vi
잠수하다 | v | dive | motion | vi
잠식하다 | v | erode | act
잠입하다 | v | infiltrate | motion | 에=obj 로=obj
잠자다 | v | sleep | act | vi
잠잠하다 | a | quiet | state
잠재되다 | a | latent | state
잠재우다 | v | quell | act
잠재하다 | v | lie dormant | state | vi
잠적하다 | v | go into hiding | act | vi
잡다 | v | catch | act | obj:@animal,범인,도둑,공,버스,택시,비행기,기차
잡다 | v | hold | act | obj:@body,@tool,@cord,손잡이,마이크,핸들,운전대,펜,난간,문
잡다 | v | seize | act | obj:기회,권력,정권,주도권,찬스,승기
잡다 | v | set | act | 로=at obj:날짜,날,일정,목표,방향,계획,기준,시간,예산,컨셉,콘셉트,주제,가닥,일자,점수,기간,한도
잡다 | v | make | act | obj:약속,예약,버디,파,보기
잡다 | v | keep | act | obj:균형,중심
잡다 | v | control | act | obj:물가,불,불길,집값,인플레이션
잡다 | v | book | act | obj:방,숙소,호텔
잡다 | v | slaughter | act | obj:돼지,소,닭,양
잡다 | v | find | act | obj:단서,증거,실마리,직장,트집,흠,꼬투리,약점,혐의
잡다 | v | beat | act | obj:@org,@country near:경기,승리,리그,연승,원정,홈
잡다 | v | remove | act | obj:냄새,비린내,누린내
잡다 | v | win | act | obj:민심,마음,입맛
잡다 | v | strike | act | obj:폼,포즈,자세
잡다 | v | achieve | act | obj:작품성,재미,대중성,흥행,감동,실속
잡다하다 | a | miscellaneous | quality
잡수다 | v | eat | act
잡수시다 | v | eat | act
잡숫다 | v | eat | act
잡스럽다 | a | vulgar | quality
잡아가다 | v | take _ away | act
잡아끌다 | v | pull | act
잡아내다 | v | catch | act
잡아내다 | v | capture | act | obj:감정,순간,표정,분위기,심리,특징,디테일,모습,장면,매력,느낌
잡아내다 | v | retire | act | 로=on near:삼진,땅볼,타자,이닝,플라이
잡아내다 | v | detect | act | obj:오류,결함,오타,신호,거짓말,버그,문제,암
잡아넣다 | v | lock _ up | act
잡아당기다 | v | pull | act
잡아들이다 | v | round _ up | act
잡아떼다 | v | deny _ flatly | speech
잡아매다 | v | tie | act | 에=to
잡아먹다 | v | eat | act
잡아먹다 | v | eat _ up | act | obj:시간,돈,공간,전기,메모리
잡아먹히다 | v | be eaten | event | 에게=by
잡아채다 | v | snatch | act
잡아타다 | v | catch | act
잡치다 | v | spoil | act
잡혀가다 | v | be taken away | motion | 에게=by
잡히다 | v | be caught | event | 에게=by 에=by
잡히다 | v | be scheduled | event | 로=for subj:일정,약속,회의,날짜,수술,계획,경기
잡히다 | v | be brought under control | event | subj:불,불길,물가
잡히다 | v | be taken | event | 로=obj arg:인질,포로
잡히다 | v | be captured | event | 에=on arg:카메라,화면,레이더,CCTV,영상,렌즈
잡히다 | v | be established | event | subj:체계,질서,균형,기강,틀,윤곽,방향
잣다 | v | spin | act
장가가다 | v | get married | act | vi
장가들다 | v | get married | act | vi 에게=to
장구하다 | a | long | quality
장기화되다 | v | drag on | event | vi
장기화하다 | v | drag on | event | vi
장난삼다 | v | do _ for fun | act
장난스럽다 | a | playful | quality
장난치다 | v | play around | act | vi
장난하다 | v | kid | act | vi
장담하다 | v | guarantee | speech
장대하다 | a | grand | quality
장려하다 | v | encourage | act | comp=objto
장렬하다 | a | heroic | quality
장만하다 | v | buy | transfer
장만하다 | v | prepare | act | obj:@food
장복하다 | v | take _ for a long time | act
장사하다 | v | do business | act | vi
장생하다 | v | live long | state | vi
장성하다 | v | grow up | change | vi
장수하다 | v | live long | state | vi
장식하다 | v | decorate | act | 로=with
장식하다 | v | grace | act | obj:표지,화면,지면,헤드라인,메인
장악하다 | v | take control | act | 을=of
장악하다 | v | dominate | act | obj:시장,무대,경기,중원,스크린,분위기,화면,차트,극,관객
장엄하다 | a | majestic | quality
장전하다 | v | load | act
장중하다 | a | solemn | quality
장착하다 | v | install | act | 에=on
장착하다 | v | be equipped | state | 을=with subj:@vehicle,@device,제품,모델
장치하다 | v | install | act
장쾌하다 | a | exhilarating | quality
장하다 | a | admirable | quality
장황하다 | a | long-winded | quality
잦다 | a | frequent | quality
잦아들다 | v | subside | change | vi
잦아지다 | v | become more frequent | change | vi
재가동하다 | v | restart | act
재가하다 | v | approve | act
재개관하다 | v | reopen | event
재개되다 | v | resume | event | vi
재개장하다 | v | reopen | event
재개하다 | v | resume | act
재건하다 | v | rebuild | act
재검토하다 | v | reexamine | thought
재계약하다 | v | renew a contract | act | vi 와=with
재고하다 | v | reconsider | thought
재구성하다 | v | reconstruct | act
재기하다 | v | make a comeback | act | vi
재다 | v | measure | act
재단하다 | v | cut | act
재도전하다 | v | try again | act | 에=for
재림하다 | v | come again | motion | vi
재미나다 | a | fun | quality
재미없다 | a | boring | quality
재미있다 | a | fun | quality | comp=to
재미있다 | a | interesting | quality | subj:책,이야기,사실,점,기사,주제,연구,소설
재미있다 | a | fun | quality | subj:게임,놀이,여행,파티,시간,@sport near:놀다
재미있다 | a | funny | quality | subj:농담,사람,표정,코미디
재미있어하다 | v | enjoy | emotion
재미지다 | a | fun | quality
재밋다 | a | fun | quality
재밌다 | a | fun | quality | comp=to
재밌다 | a | interesting | quality | subj:@text,사실,점,이야기,주제,부분
재발견하다 | v | rediscover | perception
재발하다 | v | recur | event | vi
재방문하다 | v | visit _ again | act | 에=obj
재방송되다 | v | be rerun | event
재배하다 | v | grow | act
재분류하다 | v | reclassify | act | 로=as
재빠르다 | a | quick | quality
재사용하다 | v | reuse | act
재생되다 | v | be played | event
재생되다 | v | regenerate | change | vi subj:세포,피부,조직,간,신경,뼈,숲
재생산하다 | v | reproduce | act
재생하다 | v | play | act
재생하다 | v | regenerate | change | obj:@body,세포 subj:@body,세포
재생하다 | v | restore | act | obj:@artifact,하드웨어,건물,도시,피부,조직
재선하다 | v | be reelected | event
재수하다 | v | retake the entrance exam | act | vi
재수화하다 | v | rehydrate | act
재심의하다 | v | reconsider | thought
재연되다 | v | recur | event | vi
재연하다 | v | reenact | act
재우다 | v | put _ to sleep | act
재우다 | v | marinate | act | obj:@food
재우다 | v | put _ up | act | arg:집,방 obj:손님,친구
재위하다 | v | reign | state | vi
재인식하다 | v | see _ anew | thought
재임하다 | v | serve | act | vi 로=as
재잘거리다 | v | chatter | speech | vi
재장전하다 | v | reload | act
재점화하다 | v | reignite | act
재정렬하다 | v | rearrange | act
재정리하다 | v | reorganize | act
재정립하다 | v | redefine | act
재정비하다 | v | overhaul | act
재조명되다 | v | get renewed attention | event | vi
재조명받다 | v | get renewed attention | event | vi
재조명하다 | v | shed new light | act | 을=on
재조정하다 | v | readjust | act
재조직하다 | v | reorganize | act
재직하다 | v | serve | act | vi 로=as 에=at
재창조하다 | v | reinvent | act
재채기하다 | v | sneeze | act | vi
재촉하다 | v | urge | speech | comp=objto 에게=obj
재촉하다 | v | quicken | act | obj:걸음,발걸음
재추진하다 | v | revive | act
재충전하다 | v | recharge | act
재취업하다 | v | find a new job | act | 에=at vi
재탄생하다 | v | be reborn | event | 로=as
재탕하다 | v | rehash | act
재택근무하다 | v | work from home | act | vi
재판하다 | v | try | act
재편하다 | v | reorganize | act | 로=into
재평가되다 | v | be reassessed | event
재평가받다 | v | be reappraised | event
재평가하다 | v | reassess | thought
재학하다 | v | attend | act | 에=obj
재해석하다 | v | reinterpret | thought
재현하다 | v | recreate | act
재혼하다 | v | remarry | act | vi
재확인하다 | v | reaffirm | speech
재활용하다 | v | recycle | act
재회하다 | v | reunite | event | vi
잼없다 | a | boring | quality
잽싸다 | a | quick | quality
쟁이다 | v | stock up | act | 을=on
쟁쟁거리다 | v | ring | event | vi
쟁쟁하다 | a | prominent | quality
쟁쟁하다 | a | formidable | quality | subj:경쟁자,후보,상대,선수,팀,라이벌
쟁취하다 | v | win | act
저격하다 | v | snipe | act | 을=at
저금하다 | v | save | act
저급하다 | a | vulgar | quality
저러다 | v | do that | act | vi
저러하다 | a | like that | quality | post
저렇다 | a | like that | quality | post
저렴하다 | a | affordable | quality
저렴하다 | a | low | quality | subj:가격,비용,요금,값,임대료,물가
저리다 | a | numb | state
저릿하다 | a | tingly | state
저명하다 | a | prominent | quality
저물다 | v | draw to a close | change | vi
저물다 | v | set | event | vi subj:해,태양
저미다 | v | slice | act
저버리다 | v | betray | act
저버리다 | v | break | act | obj:약속,맹세
저버리다 | v | neglect | act | obj:의무,책임,책무,도리
저속하다 | a | vulgar | quality
저수하다 | v | store | act
저술하다 | v | write | act
저울질하다 | v | weigh | thought
저장하다 | v | store | act
저장하다 | v | save | act | obj:파일,문서,사진,번호,설정
저조하다 | a | poor | quality
저조하다 | a | low | quality | subj:투표율,참여,시청률,참여율,이용률,비율,지지율,출산율,접종률,참석률,관심
저주받다 | a | cursed | state
저주스럽다 | a | hateful | quality
저주하다 | v | curse | speech
저지르다 | v | commit | crime | obj:범죄,범행,살인,비리,만행,악행,불법,부정
저지르다 | v | make | act | obj:실수,잘못,오류
저지르다 | v | do | act | obj:일,짓
저지하다 | v | block | act
저질스럽다 | a | vulgar | quality
저촉되다 | v | violate | state | 에=obj stative
저축하다 | v | save | act
저평가되다 | a | underrated | quality
저평가되다 | a | undervalued | quality | subj:주식,주가,기업,종목,통화,위안화,엔화,자산,증시,가치,부동산
저평가하다 | v | underrate | act
저하시키다 | v | reduce | change
저하하다 | v | decline | change | vi
저항하다 | v | resist | act | 에=obj 에게=obj
저해하다 | v | hinder | act
적격하다 | a | qualified | quality | 에=for
적나라하다 | a | stark | quality
적다 | a | small | size
적다 | a | few | quantity | subj:@person,@animal,@artifact,곳,나라,경우,수,횟수,선택권,기회,타수,일자리,단어,사람,인원,손님,차,차량,환자,관객,학생,인구,종류,메뉴,수건,대사,장면,사례,상영관,후기,리뷰,짐
적다 | a | low | quantity | subj:비용,가능성,위험,소득,임금,월급,강수량,칼로리,확률,수입,수수료,요금,연봉,급여,수익,예산,수요,비율,인지도,열량,매출
적다 | v | write _ down | act | arg:종이,수첩,노트,공책,일기,칠판,메모,페이스북,트위터 에=on obj:이름,주소,번호,내용,글,답,날짜,철자,메모,생각,말,단어,목록,@text,@info
적다 | v | write | speech | 에=in arg:편지,글,책,보고서,서한,일기,게시물 obj:후기,리뷰,댓글,평,소감,문구
적다 | a | little | size | subj:시간,돈,비,물,양,정보,경험,관심,노력,에너지,잠,@substance,비중,분량,부담,소음,차이,영향,피해,자극,부작용,변화,불편,눈,햇빛,재미,감동,지방,기름,소금,수분
적당하다 | a | suitable | quality | 에=for 에게=for comp=to
적당하다 | a | moderate | quality | subj:운동,양,음주,스트레스
적당하다 | a | reasonable | quality | subj:가격,값,수준
적당하다 | a | just right | quality | post subj:크기,길이,양,간,온도,높이,거리,사이즈,굵기,두께,넓이
적대시하다 | v | treat _ as an enemy | act
적립되다 | v | be accumulated | event
적립하다 | v | accumulate | act
적립하다 | v | earn | act | obj:포인트,마일리지,적립금,쿠폰,마일
적막하다 | a | desolate | quality
적발되다 | v | be caught | event | 에=by 에게=by 로=for
적발되다 | v | be uncovered | event | 에=by subj:사실,정황,사례,비리,행위,위반,불법,부정,사건,혐의,건
적발하다 | v | catch | act
적발하다 | v | uncover | act | obj:@abstract,@crime,사례,행위
적법하다 | a | lawful | quality
적선하다 | v | give _ as alms | transfer
적시다 | v | wet | act
적시하다 | v | specify | speech
적실하다 | a | apt | quality
적어지다 | v | decrease | change | vi
적용되다 | v | apply | state | vi stative 에=to 에게=to
적용되다 | v | be applied | event | 에=to subj:기술,디자인,시스템,기능,방식,공법,소재,엔진,환율,혐의,살인죄,할인
적용받다 | v | be subject | state | 을=to stative
적용하다 | v | apply | act | 에=to 에게=to
적용하다 | v | bring | act | 에게=against obj:혐의,죄,살인죄
적응시키다 | v | adapt | act | 에=to
적응하다 | v | adapt | change | vi 에=to
적잖다 | a | considerable | quantity
적적하다 | a | lonely | emotion
적절하다 | a | appropriate | quality | 에=for 에게=for comp=to
적정하다 | a | appropriate | quality
적중하다 | v | hit the mark | event | vi
적합하다 | a | suitable | quality | 에=for 에게=for comp=to
적확하다 | a | precise | quality
적히다 | v | be written | state | 에=in
전가하다 | v | shift | transfer | 에게=onto 에=onto
전개되다 | v | unfold | event | vi
전개되다 | v | be deployed | event | subj:@weapon,병력,부대,폭격기,자산,항모,사드
전개되다 | v | be carried out | event | subj:운동,캠페인,작전,활동,사업,투쟁
전개하다 | v | carry _ out | act
전개하다 | v | develop | act | obj:이론,논리,이야기,논의,주장,사상
전개하다 | v | deploy | act | obj:병력,@weapon,부대,자산
전개하다 | v | unfold | event | vi near:영화,이야기,스토리,드라마 obj:-
전개하다 | v | launch | act | obj:캠페인,운동,마케팅,공세,서명운동
전공하다 | v | major | act | 을=in
전념하다 | v | devote oneself | act | vi 에=to
전능하다 | a | almighty | quality
전달되다 | v | be delivered | event | 에게=to 에=to
전달되다 | v | be conveyed | event | 에게=to subj:의미,뜻,메시지,감정,마음,의도,감동,느낌,진심,주제,내용
전달되다 | v | be transmitted | event | 로=to 에=to subj:신호,열,힘,에너지,소리,데이터,자극,진동
전달받다 | v | receive | transfer | 에게=from 에서=from
전달하다 | v | deliver | transfer
전달하다 | v | convey | transfer | obj:의미,뜻,메시지,감정,입장,의사,생각,정보,의견,우려,마음,내용,감동,느낌,사실,항의,요구,방침,감사,위로,주제,진심
전달하다 | v | transmit | transfer | obj:신호,열,힘,에너지,소리,데이터,동력,자극
전달하다 | v | donate | transfer | 에=to 에게=to obj:성금,기부금,후원금,장학금,위문품,수익금,의연금
전달하다 | v | give | transfer | 에게=to obj:@currency,돈,금품,현금,열쇠,키,상패,꽃다발,임명장
전담하다 | v | take charge | act | 을=of
전도양양하다 | a | promising | quality
전도유망하다 | a | promising | quality
전도하다 | v | evangelize | act
전도하다 | v | spread | act | obj:희망,행복,사랑,긍정,문화
전락하다 | v | be reduced | change | 로=to
전래하다 | v | be handed down | event
전력투구하다 | v | go all out | act | vi
전망되다 | v | be expected | thought | stative comp=to 로=at
전망하다 | v | predict | thought | 로=at
전멸하다 | v | be wiped out | event
전무하다 | a | nonexistent | state
전무후무하다 | a | unparalleled | quality
전문화하다 | v | specialize | change | vi
전보되다 | v | be transferred | event | 로=to
전복되다 | v | overturn | event | vi
전복되다 | v | capsize | event | vi subj:배,선박,어선,보트,여객선,유람선,화물선
전복되다 | v | be overthrown | event | subj:정부,정권,체제,왕조
전복하다 | v | overthrow | act
전복하다 | v | overturn | event | vi subj:@vehicle
전사하다 | v | be killed in action | event
전산화하다 | v | computerize | act
전소되다 | v | burn down | event | vi
전속되다 | v | be assigned | act | vi 에=to 로=to
전송받다 | v | receive | transfer
전송하다 | v | send | transfer
전수받다 | v | learn | thought | 에게=from
전수하다 | v | pass _ on | transfer
전술하다 | v | mention _ above | speech
전승하다 | v | hand _ down | transfer
전승하다 | v | win every game | event | vi near:리그,예선,경기,조별
전시하다 | v | display | act
전업하다 | v | change careers | act | vi 로=to
전역하다 | v | be discharged | event | 로=as 에서=from
전염시키다 | v | transmit | act | 에게=to
전염하다 | v | transmit | transfer
전용되다 | v | be diverted | change | vi 로=to 에=to
전율하다 | v | shudder | emotion | vi 에=at
전이되다 | v | spread | change | vi 로=to 에=to
전이하다 | v | spread | motion | vi
전쟁하다 | v | wage war | act | vi
전전긍긍하다 | v | fret | emotion | vi
전전하다 | v | drift | motion | 을=between
전제하다 | v | presuppose | thought | stative
전지전능하다 | a | omnipotent | quality
전진하다 | v | advance | motion | vi
전파되다 | v | spread | event | vi 로=to 에=to 에게=to
전파하다 | v | spread | transfer | 에=to
전폐하다 | v | give _ up entirely | act
전하다 | v | say | speech
전하다 | v | report | speech | subj:신문,통신,언론,방송,매체,외신,뉴스,일간지,@media,@text obj:상황,소식,내용,사실,결과
전하다 | v | convey | transfer | obj:뜻,마음,메시지,감사,위로,애도,의사,입장,감동,인사,소감,각오,포부,심경,소회,바람,축하,응원,미안함,고마움,애정,안부,우려,조의,요구사항,말씀
전하다 | v | deliver | transfer | obj:소식,편지,선물,물건,성금,@artifact
전하다 | v | tell | speech | 에게=obj obj:말,이야기 arg:@kin
전하다 | v | pass _ on | transfer | obj:전통,기술,지식,문화 arg:후손,후세,세대
전하다 | v | share | speech | obj:사연,근황,소감,심경,소회,계획,각오,포부,의견,비결,일화,에피소드,일상,후기
전하다 | v | preach | speech | obj:복음
전하다 | v | survive | state | vi stative subj:기록,문헌,원본,작품,저서,문집,유물,판본
전학하다 | v | transfer | motion | vi
전해지다 | v | be said | speech | stative comp=to
전해지다 | v | be handed down | event | subj:전설,이야기,전통,풍습,기록,설화
전해지다 | v | be introduced | event | 에=to subj:불교,기술,문화,종교,기독교
전해지다 | v | be reported | event | subj:소식,사실,소문,내용 comp=to
전해지다 | v | come across | event | vi subj:@emotion,감정,감동,진심,마음,느낌,온기,따뜻함,진정성,긴장감
전해지다 | v | be delivered | event | 에게=to subj:편지,성금,선물,물품,기부금,@artifact
전향하다 | v | switch | change | vi 로=to
전화드리다 | v | call | speech | 에게=obj
전화받다 | v | answer the phone | act | vi
전화하다 | v | call | speech | 에게=obj 에=obj
전환되다 | v | be converted | change | 로=to
전환되다 | v | shift | change | vi 로=to subj:분위기,국면,방향,추세,패러다임,정책,산업,경제,장면,화면,기조,흐름
전환하다 | v | switch | change | 로=to
전환하다 | v | convert | act | obj:* 로=into
전환하다 | v | shift | change | 로=to obj:방향,정책,초점,인식,분위기,발상,기조,태도,시각
전후하다 | v | surround | state | stative
절감하다 | v | cut | act
절감하다 | v | feel _ keenly | emotion | obj:필요성,한계,중요성,필요,소중함
절감하다 | v | save | act | obj:연료,에너지,시간
절개하다 | v | cut _ open | act
절교하다 | v | break off ties | act | vi
절규하다 | v | scream | speech | vi
절다 | v | limp | motion | vi
절다 | v | be soaked | state | 에=in arg:땀,술,때,기름,소금
절단되다 | v | be severed | event
절단하다 | v | cut | act
절단하다 | v | amputate | act | obj:@body
절뚝거리다 | v | limp | motion | vi
절뚝이다 | v | limp | motion | 을=on
절룩거리다 | v | limp | motion | 을=on
절룩대다 | v | limp | motion | 을=on
절룩이다 | v | limp | motion | 을=on
절름거리다 | v | limp | motion | 을=on
절망하다 | v | despair | emotion | vi 에=at
절명하다 | v | die | event | vi
절묘하다 | a | exquisite | quality
절묘하다 | a | perfect | quality | subj:타이밍,조화,조합,패스,균형,캐스팅,궁합,배합
절박하다 | a | desperate | state
절실하다 | a | desperate | quality
절실하다 | a | urgent | quality | subj:문제,과제,필요,필요성,요구
절실하다 | a | urgently needed | quality | subj:대책,지원,도움,노력,개혁,변화,관심,마련,개선,협력,대응,투자,재평가,보완
절약하다 | v | save | act
절이다 | v | pickle | act
절절하다 | a | heartfelt | quality
절제되다 | a | restrained | quality
절제하다 | v | restrain | act
절제하다 | v | remove | act | obj:@body,종양
절충하다 | v | compromise | act | 을=on
절친하다 | a | close | quality | 와=to
절판되다 | v | go out of print | event | vi
절필하다 | v | give up writing | act | vi
절하다 | v | bow | act | vi
절하하다 | v | devalue | act
젊다 | a | young | quality
점거하다 | v | occupy | act
점검하다 | v | check | act
점검하다 | v | inspect | act | obj:시설,현장,건물,안전,차량,설비,업소,사업장,시설물,공장,장비,업체,위생,실태,원전,학교,교량
점검하다 | v | review | act | obj:상황,현황,대책,계획,정책,이행,태세,체계,전략,성과,동향,방안
점령당하다 | v | be occupied | event | 에게=by 에=by
점령하다 | v | occupy | act
점멸하다 | v | flash | event | vi
점유하다 | v | occupy | state
점잖다 | a | dignified | quality
점증하다 | v | grow | change | vi
점지하다 | v | bestow | transfer
점찍다 | v | single _ out | act | 로=as
점철되다 | v | be marked | state | 로=by
점철하다 | v | mark | state | 로=by
점쳐지다 | v | be predicted | thought | stative
점치다 | v | predict | thought
점프하다 | v | jump | motion | vi
점하다 | v | occupy | state
접견하다 | v | receive | act
접경하다 | v | border | state | 와=obj stative
접근시키다 | v | bring _ close | act | 에=to
접근하다 | v | approach | motion | 에=obj 에게=obj 로=obj
접근하다 | v | access | act | 에=obj arg:@info,데이터,인터넷,서버,시스템,계정,네트워크
접다 | v | fold | act
접다 | v | give _ up | act | obj:꿈,사업,계획,생각,마음,뜻,기대,희망
접대하다 | v | entertain | act
접목시키다 | v | incorporate | act | 에=into
접목하다 | v | combine | act | 에=with 와=with
접붙이다 | v | graft | act | 에=onto
접선하다 | v | make contact | act | vi
접속하다 | v | access | act | 에=obj 로=obj
접속하다 | v | connect | act | 에=to arg:인터넷,서버,네트워크,와이파이
접수되다 | v | be received | event | 에=by
접수되다 | v | be filed | event | 에=with subj:고소장,소장,고발장,진정서,소송,민원,고소,고발
접수받다 | v | receive | transfer | 에게=from
접수하다 | v | receive | transfer
접수하다 | v | file | transfer | obj:고소장,소장,고발장,원서,진정서 에=with
접수하다 | v | take over | act | obj:수도,도시,정권,@region,@org,공항
접수하다 | v | accept | transfer | obj:신청,신청서,원서,지원서,응모,예약,주문,의견
접어들다 | v | enter | motion | 에=obj 로=obj
접종하다 | v | administer | act
접종하다 | v | vaccinate | act | obj:@person,@animal
접질리다 | v | sprain | act
접촉하다 | v | come into contact | act | 에=with 을=with
접촉하다 | v | contact | speech | 와=obj 에=obj near:관계자,협상,측,당국,기자,기자단,구단,의사,물밑
접하다 | v | encounter | perception | 에=obj
접하다 | v | hear | perception | obj:소식,뉴스,보도,비보,소문,사연,이야기,부고,사실
접하다 | v | border | state | 와=obj 에=obj subj:@place stative arg:국경,바다,@country,@water
접하다 | v | see | perception | obj:영화,영상,동영상,사진,드라마,작품,기사,글,방송,광고
접합되다 | v | be joined | event | 에=to
접히다 | v | be folded | event
젓다 | v | stir | act
젓다 | v | shake | act | obj:고개,머리
젓다 | v | wave | act | obj:손,팔
정갈하다 | a | neat | quality
정갈하다 | a | neatly prepared | quality | subj:@food,음식,반찬,요리,밑반찬,조식
정결하다 | a | pure | quality
정겹다 | a | warm | quality
정교하다 | a | sophisticated | quality
정교하다 | a | elaborate | quality | subj:스토리,조각,장식,무늬,계획,구성,세트,문양,설정,각본
정교하다 | a | precise | quality | subj:패스,슛,크로스,제구,타격,샷,계산,퍼팅,킥
정년퇴직하다 | v | retire | act | vi 에서=from
정답다 | a | friendly | quality
정당하다 | a | legitimate | quality
정당하다 | a | justified | quality | subj:해고,징계,처분,조치,판결,공격,행위,결정,보도,해임,파업,비판
정당하다 | a | fair | quality | subj:대가,보상,평가,대우,몫,임금,가격,경쟁
정당화하다 | v | justify | act
정돈되다 | a | tidy | state
정돈하다 | v | tidy _ up | act
정들다 | v | grow attached | emotion | vi 에=to 와=to
정렬하다 | v | sort | act
정례화하다 | v | hold _ regularly | act
정리되다 | v | be organized | event
정리되다 | a | tidy | state | subj:방,집,숙소,침구,침대,주방,화장실,거실,물건,정원,내부,수건
정리되다 | v | be settled | event | subj:문제,상황,입장,사태,논란,갈등,관계,사건,일
정리하다 | v | organize | act | 로=into
정리하다 | v | tidy _ up | act | obj:방,집,책상,침대,옷장,주변,부엌,이불,침구,물건,옷,그릇,거실,화장실,숙소,자리,쓰레기
정리하다 | v | summarize | speech | obj:내용,결과,요점,논의,주장,특징,의견,쟁점,기사,사실,정보,발언,인터뷰,상황,일지,과정,사건,의혹,소식,현장,장면,사례,팁,방법,이유,역사,이야기,줄거리 arg:보고서,표,가지
정리하다 | v | sort _ out | act | obj:문제,입장,상황,마음,감정
정리하다 | v | wind _ up | act | obj:사업,회사,생활,관계
정리하다 | v | pack | act | obj:짐,가방,캐리어,소지품
정리하다 | v | close | act | obj:매장,점포,계좌,가게,지점,법인,계열사
정립하다 | v | establish | act
정미하다 | v | mill | act
정밀하다 | a | precise | quality
정박하다 | v | anchor | event | vi
정벌하다 | v | conquer | act
정복하다 | v | conquer | act
정비례하다 | a | directly proportional | state | 에=to 와=to
정비하다 | v | overhaul | act
정비하다 | v | service | act | obj:@vehicle,@device
정비하다 | v | improve | act | obj:환경,도로,하천,제도,법,법령,시설,규정,인프라,간판,산책로
정비하다 | v | reorganize | act | obj:조직,전열,체제,팀,부문,대오
정산하다 | v | settle | act
정상화되다 | v | return to normal | change | vi
정상화하다 | v | normalize | act
정색하다 | v | turn serious | act | vi
정성스럽다 | a | careful | quality
정성스럽다 | a | thoughtful | quality | subj:선물,편지,준비,배려,답변,안내,서비스,메모
정숙하다 | a | virtuous | quality
정숙하다 | a | quiet | quality | subj:분위기,실내,엔진,교실,도서관,주행
정신없다 | a | hectic | state
정신없다 | a | frantic | state | subj:@person,나,저
정신없다 | a | chaotic | quality | subj:영화,전개,편집,화면,스토리,내용,구성,카메라,연출,거리,분위기
정연하다 | a | orderly | quality
정의롭다 | a | just | quality
정의하다 | v | define | speech | 로=as
정장하다 | v | dress formally | act | vi
정전되다 | v | lose power | event | vi
정전하다 | v | cease fire | act | vi
정정당당하다 | a | fair | quality
정정하다 | v | correct | act
정정하다 | a | hale | state | subj:할아버지,할머니,노인
정제되다 | a | refined | quality
정제하다 | v | refine | act
정조준하다 | v | target | act
정좌하다 | v | sit upright | act | vi
정죄하다 | v | condemn | speech
정중하다 | a | polite | quality
정지시키다 | v | stop | act
정지하다 | v | stop | change
정지하다 | v | suspend | act | obj:효력,자격,면허,직무,영업,계정,집행
정직하다 | a | honest | quality
정진하다 | v | devote oneself | act | vi 에=to
정차하다 | v | stop | event | vi 에=at
정착되다 | v | take root | change | vi
정착시키다 | v | establish | act
정착하다 | v | settle | act | vi
정착하다 | v | take root | change | vi subj:@abstract,문화
정체되다 | v | stagnate | state | vi
정체되다 | v | be congested | state | subj:@way,도로,구간,교통,차량,고속도로,방향
정체하다 | v | stagnate | state | vi
정치하다 | v | engage in politics | act | vi
정통하다 | a | well versed | state | 에=in
정통하다 | a | familiar | state | 에=with near:소식통,관계자,사정,사안
정하다 | v | decide | thought | 을=on 로=as comp=to
정하다 | v | set | act | 로=as obj:날짜,목표,기준,규칙,가격,시간,순서,기한,방향,원칙,한도,순위,범위,날,기간,금액,요금,상한,비율,방침,룰,정원,시한,임기,수위
정하다 | v | choose | act | 로=as obj:이름,장소,주제,메뉴,@person,@place,숙소,호텔,목적지,행선지,진로,전공,제목,후보,후보자,수도,코스
정하다 | v | prescribe | act | arg:법률,법,대통령령,조례,헌법 subj:법률,법
정해지다 | v | be decided | event | 로=as
정해지다 | v | be set | event | 로=for subj:날짜,일정,기준,가격,규칙,시간
정해지다 | a | fixed | quality | head:시간,기간,규칙,장소,순서,금액,틀,절차,날짜,답,운명,양,구역,기준
정형화되다 | v | be standardized | change
정혼하다 | v | be betrothed | act | vi 와=to
정화되다 | v | be purified | event
정화하다 | v | purify | act
정확하다 | a | accurate | quality
정확하다 | a | exact | quality | subj:원인,위치,날짜,시간,숫자,수,이유,금액,규모,시기,경위,의미,연도,수치,장소,시점,나이,사인,주소,경로,인원,피해,내용,사고,사건,가격,통계,날,명칭,이름,횟수,정체,배경,범위,일정
젖다 | v | get wet | change | vi 에=with
젖다 | a | wet | state | subj:수건,옷,머리,손,천,바닥,흙,양말,도로
젖다 | v | be immersed | state | 에=in arg:@emotion,추억,생각,향수,감상
젖어들다 | v | be immersed | state | 에=in
젖히다 | v | pull _ back | act
젖히다 | v | tilt _ back | act | obj:고개,머리,목,의자
제거하다 | v | remove | act | 에서=from
제거하다 | v | eliminate | act | obj:@agent,위협,위험,가능성
제고하다 | v | enhance | act
제곱하다 | v | square | act
제공되다 | v | be provided | event | 에게=to 로=as
제공되다 | v | be offered | event | 에게=to subj:할인,혜택,기회,쿠폰,서비스
제공되다 | v | be served | event | subj:@food,@drink,조식,식사,아침
제공받다 | v | receive | transfer | 에게=from 에서=from
제공하다 | v | provide | transfer | 에게=to 에=to 로=as obj:식수,자원,물,에너지,전력
제공하다 | v | offer | transfer | obj:기회,혜택,할인,서비스,전망,경험
제공하다 | v | serve | transfer | obj:@food,식사,요리,조식
제기되다 | v | be raised | event
제기되다 | v | be filed | event | subj:소송,소,항소,민원,공소
제기되다 | v | be made | event | subj:주장,비판,반론,지적
제기되다 | v | be voiced | event | subj:우려,불만,의견,목소리,전망,관측,요구,비난
제기하다 | v | raise | speech | 에=with
제기하다 | v | file | act | obj:소송,소,항소,민원,소원,공소 에=with 에게=against
제기하다 | v | make | speech | obj:주장,비판,반론
제기하다 | v | voice | speech | obj:우려,불만,의견,반대
제끼다 | v | push _ aside | act
제대하다 | v | be discharged | event | 을=from 에서=from
제도하다 | v | save | act
제도하다 | v | draft | act | obj:도면,설계도
제도화하다 | v | institutionalize | act
제명하다 | v | expel | act | 에서=from
제보하다 | v | report | speech | 에=to
제본되다 | v | be bound | act | vi
제본하다 | v | bind | act
제분하다 | v | mill | act
제사하다 | v | offer sacrifices | act | 을=to
제소하다 | v | file a complaint | act | 을=against 에=with
제시되다 | v | be presented | event | 에서=at 로=as
제시하다 | v | present | transfer | 로=as 에게=to
제시하다 | v | offer | transfer | obj:조건,가격,금액,대안,해결책,해법
제시하다 | v | show | transfer | obj:신분증,여권,표,티켓,영장
제시하다 | v | propose | speech | obj:방안,대안,타협안,중재안,안,정책,공약,모델,해법,대책,방향,아이디어,로드맵,권고안,계획
제시하다 | v | give | transfer | obj:이유,의견,예,사례,근거,답
제시하다 | v | set | act | obj:목표,기준,시한,가이드라인,지침
제안받다 | v | be offered | event | 에게=by
제안하다 | v | propose | speech | obj:법안,계획,휴전,이론,가설,협상,개정,정책,모델,회담,개혁,안 comp=ing 에=to 에게=to
제안하다 | v | suggest | speech | comp=ing 에게=to obj:아이디어,방법,메뉴,코스,여행,산책,식사 subj:친구,호스트,엄마,아내,남편,의사,나
제안하다 | v | offer | speech | obj:자리,일자리,도움,금액,직,부통령직,가격,보상,계약
제압하다 | v | subdue | act
제압하다 | v | defeat | act | obj:@country,@org near:경기,결승,우승,대표팀
제약받다 | v | be restricted | state | 에=by
제약하다 | v | restrict | act
제어하다 | v | control | act
제언하다 | v | suggest | speech
제외되다 | v | be excluded | event | 에서=from
제외하다 | v | exclude | act | 에서=from
제의하다 | v | propose | speech
제일가다 | a | foremost | quality
제작되다 | v | be produced | event | 로=as
제작되다 | v | be made | event | 로=of subj:@artifact arg:@substance
제작하다 | v | produce | act
제작하다 | v | make | act | obj:영화,영상,동영상,포스터,메달,가구,옷,의상,지도,홈페이지,앱,모형,케이크,배지,인형
제재하다 | v | sanction | act
제정하다 | v | enact | act
제정하다 | v | establish | act | obj:상,기념일,날
제조하다 | v | manufacture | act
제지하다 | v | stop | act
제창하다 | v | advocate | speech
제창하다 | v | sing | act | obj:애국가,국가,노래,교가,행진곡
제청하다 | v | recommend | speech | 로=as
제초하다 | v | weed | act
제출되다 | v | be submitted | event | 에=to 에게=to
제출받다 | v | receive | transfer | 에서=from
제출하다 | v | submit | transfer | 에=to
제출하다 | v | file | transfer | 에=with obj:소장,고소장,고발장,항소장,상고장,진정서,탄원서,청구서
제치다 | v | beat | act
제치다 | v | put _ aside | act | obj:일,만사,문제
제치다 | v | get past | act | obj:수비수,골키퍼,수비,수비진
제치다 | v | overtake | act | obj:@country,@org,@vehicle
제패하다 | v | conquer | act
제하다 | v | deduct | act | 에서=from
제한되다 | v | be limited | state | 에=to 로=to
제한되다 | v | be restricted | event | 로=to subj:출입,입국,접근,활동,이동,통행,사용,이용,영업,자유,권리,모임,집회,여행,운행,면회,운영
제한하다 | v | limit | act | 로=to
제한하다 | v | restrict | act | 로=to obj:출입,입국,접근,활동,이동,통행,사용,이용,영업,자유,권리,모임,집회,여행,수출,수입,운행,면회,접촉,섭취,운영
제휴하다 | v | partner | act | vi
젠틀하다 | a | gentlemanly | quality
조각나다 | v | break into pieces | change | vi
조각하다 | v | carve | act
조감하다 | v | survey | perception
조그마하다 | a | small | size
조그만하다 | a | tiny | size
조그맣다 | a | tiny | size
조급하다 | a | impatient | emotion
조달하다 | v | procure | act
조달하다 | v | raise | act | obj:@money,비용
조렇다 | a | like that | quality | post
조력하다 | v | assist | act
조련하다 | v | train | act
조로하다 | v | age prematurely | change | vi
조롱하다 | v | mock | speech
조르다 | v | pester | speech | 에게=obj comp=objto
조리다 | v | braise | act
조리하다 | v | cook | act
조립하다 | v | assemble | act
조마조마하다 | a | nervous | emotion
조망하다 | v | view | perception
조명하다 | v | shed light | act | 을=on
조문하다 | v | pay one's respects | act | 을=to
조밀하다 | a | dense | quality
조바심치다 | v | fret | emotion | vi
조바심하다 | v | fret | emotion | vi
조사되다 | v | be found | event | 로=to_be
조사되다 | v | be investigated | event | subj:사건,원인,혐의,사고,의혹
조사받다 | v | be investigated | event | 로=for 에게=by
조사하다 | v | investigate | act | 로=for
조사하다 | v | survey | act | near:응답자,설문,여론,대상,직장인,남녀,성인,설문조사,응답,갤럽,리얼미터,통계청,회원,소비자
조사하다 | v | question | act | obj:용의자,피의자,참고인,증인,목격자,관계자,운전자,@surname,@given,@title
조사하다 | v | examine | act | obj:영향,관계,효과,표본,자료,구조,특성,기록,시료
조성되다 | v | be created | event
조성되다 | v | be built | event | subj:단지,공원,도시,신도시,산업단지,타운,마을,거리,숲,캠퍼스,산책로,주차장,광장,시설,정원
조성되다 | v | be raised | event | subj:자금,기금,재원,@currency,펀드
조성하다 | v | create | act
조성하다 | v | raise | act | obj:자금,재원,@currency
조성하다 | v | build | act | obj:단지,공원,도시,신도시,산업단지,타운,마을,거리,숲,클러스터,캠퍼스,산책로,주차장,광장,시설,정원,길
조성하다 | v | set up | act | obj:펀드,기금,비자금
조성하다 | v | stir up | act | obj:불안,공포,긴장,위화감,불안감,갈등,위기감,공포감
조소하다 | v | ridicule | speech
조속하다 | a | prompt | quality
조숙하다 | a | precocious | quality
조신하다 | a | demure | quality
조심스럽다 | a | cautious | quality
조심하다 | v | be careful | act | 을=of 에=of comp=to
조아리다 | v | bow | act | vi
조악하다 | a | crude | quality
조언하다 | v | advise | speech | 에게=obj comp=objto
조업하다 | v | fish | act | vi
조여들다 | v | tighten | change | vi
조용하다 | a | quiet | quality
조용히 하다 | v | be quiet | act
조우하다 | v | encounter | event | 와=obj
조율하다 | v | coordinate | act
조율하다 | v | tune | act | obj:@instrument
조응하다 | v | correspond | state | 에=to vi
조이다 | v | tighten | act
조인하다 | v | sign | act | 에=obj
조작하다 | v | manipulate | act
조작하다 | v | fabricate | crime | obj:증거,사건,서류,문서,기록
조작하다 | v | operate | act | obj:@device,@vehicle,기계,버튼
조작하다 | v | rig | crime | obj:선거,투표,승부,경기,입찰,순위,결과,평점,득표
조작하다 | v | falsify | crime | obj:데이터,통계,성적,장부,수치,실적,자료,성적서,논문,회계
조잘거리다 | v | chatter | speech | vi
조잡하다 | a | crude | quality
조장하다 | v | foster | act
조장하다 | v | fuel | act | obj:갈등,불안,공포,분열,혐오,투기,폭력,위화감
조절하다 | v | control | act
조절하다 | v | adjust | act | obj:높이,밝기,속도,음량,각도,크기,길이,시간,볼륨,온도,일정,양
조정하다 | v | adjust | act | 로=to
조정하다 | v | mediate | act | obj:분쟁,갈등,이견
조제하다 | v | dispense | act
조종하다 | v | control | act
조종하다 | v | fly | act | obj:비행기,항공기,헬기,전투기
조종하다 | v | manipulate | act | obj:@person,여론 near:배후,뒤
조준하다 | v | aim | act | 을=at
조지다 | v | ruin | act
조직하다 | v | organize | act
조직화하다 | v | organize | act
조처하다 | v | take action | act | vi
조촐하다 | a | modest | quality
조치되다 | v | be handled | event
조치하다 | v | take action | act | vi comp=to
조합하다 | v | combine | act
조혼하다 | v | marry young | act | vi
조화되다 | v | harmonize | state | vi 와=with
조화되다 | v | blend | state | vi 와=with subj:연기,음악,맛,색,영상,건물
조화롭다 | a | harmonious | quality
조화하다 | v | harmonize | state | vi
조회하다 | v | look _ up | act
족치다 | v | grill | act
족하다 | a | sufficient | quality
존경받다 | v | be respected | state | 에게=by 로=as
존경스럽다 | a | admirable | quality
존경하다 | v | admire | emotion | stative
존경하다 | v | respect | emotion | stative obj:부모,부모님,어른,스승,노인,조상
존귀하다 | a | noble | quality
존대하다 | v | speak politely | speech | 을=to
존립하다 | v | exist | state | vi stative
존속하다 | v | continue to exist | state | vi
존엄하다 | a | dignified | quality
존재하다 | v | exist | state | vi stative 로=as
존중받다 | v | be respected | state | 에게=by
존중하다 | v | respect | emotion | stative
졸다 | v | doze | act | vi
졸도하다 | v | faint | event | vi
졸라매다 | v | tighten | act
졸렬하다 | a | petty | quality
졸리다 | a | sleepy | state
졸아들다 | v | shrink | change | vi
졸업하다 | v | graduate | act | 을=from 에서=from
졸이다 | v | boil _ down | act
좀먹다 | v | eat away | act | 을=at
좀스럽다 | a | petty | quality
좁다 | a | small | size | near:지내다,묵다,머물다,숙소 subj:세상,땅,아파트,사무실,침대,엘리베이터,거실,가게,매장,주차장,테이블,면적
좁다 | a | narrow | size | subj:@way,길,골목,도로,계단,통로,복도,입구,문,폭,틈,간격,시야,범위,의미,어깨,이마,해협,강,계곡,관,구멍,띠,선택,지역
좁다 | a | cramped | size | subj:숙소,화장실,욕실,샤워실,주방,부엌,객실,방,집,좌석,자리,내부,실내,샤워부스,공간
좁다랗다 | a | narrow | size
좁디좁다 | a | very narrow | size
좁아지다 | v | narrow | change | vi
좁혀지다 | v | narrow | change | vi 로=to
좁히다 | v | narrow | act | 로=to
종결되다 | v | be closed | event
종결하다 | v | close | act
종노릇하다 | v | serve as a slave | act | vi
종료되다 | v | end | event | vi
종료되다 | v | expire | event | vi subj:기간,계약,임기,비자,시한,유효기간
종료하다 | v | end | act
종료하다 | v | quit | act | vi obj:- near:저장하다,저장,프로그램,앱,파일
종료하다 | v | close | act | obj:@software
종사하다 | v | work | act | vi 에=in
종사하다 | v | be engaged | state | 에=in arg:업무,활동,사업,업,행위
종속되다 | a | subordinate | state | 에=to 에게=to
종속하다 | v | be subordinate | state | 에=to
종식하다 | v | end | act
종알거리다 | v | mutter | speech
종영되다 | v | end | event | vi
종영하다 | v | end | event | vi
종용하다 | v | urge | speech | comp=objto 에게=obj
종잡다 | v | figure _ out | thought
종합하다 | v | put _ together | act
좆같다 | a | shitty | quality
좇다 | v | pursue | act
좋다 | a | good | quality | 에=for 에게=for
좋다 | a | nice | quality | subj:날씨,날,냄새,분위기,경치,전망,뷰,주인,호스트,사장,주인아주머니,주인아저씨,동네,향,향기,바람
좋아지다 | v | get better | change | vi
좋아지다 | v | improve | change | vi subj:@abstract,상황,경기,관계,실적,성능,환경
좋아지다 | v | come to like | emotion | 이=obj subj:@person,@given,@surname,영화,배우,노래,음악,드라마
좋아하다 | v | like | emotion | stative comp=to
좌선하다 | v | sit in meditation | act | vi
좌시하다 | v | overlook | act
좌우되다 | v | depend | state | vi stative 에=on
좌우하다 | v | determine | act | stative
좌절되다 | v | be thwarted | event
좌절시키다 | v | frustrate | emotion
좌절하다 | v | get frustrated | emotion | vi
좌정하다 | v | sit | act | vi
좌지우지하다 | v | control | act
좌천되다 | v | be demoted | event | 로=to
좌초되다 | v | run aground | event | vi
좌초되다 | v | founder | event | vi subj:사업,계획,협상,개혁,법안,프로젝트
좌초하다 | v | run aground | event | vi
좌회전하다 | v | turn left | motion | vi 에서=at
죄송스럽다 | a | sorry | emotion
죄송하다 | a | sorry | emotion
죄스럽다 | a | guilty | emotion
죄악시하다 | v | regard _ as sinful | thought
죄어들다 | v | tighten | change | vi
죄짓다 | v | sin | crime | vi
주고받다 | v | exchange | transfer | 와=with
주관하다 | v | organize | act
주다 | v | give | transfer
주다 | v | cause | act | obj:피해,고통,불편,혼란,손해,손상,지장
주다 | v | pay | transfer | obj:월급,임금,급여,이자,수당,@currency,요금,값,월세,수수료,임대료,대금,보험금
주다 | v | put | act | 에=on 에게=on obj:부담,압력,압박,무리
주다 | v | deal | act | obj:타격
주다 | v | offer | transfer | obj:혜택,즐거움,재미,볼거리,위안,편안함
주다 | v | send | transfer | obj:신호,메일,문자,답장,메시지
주다 | v | leave | act | 에게=on obj:여운
주도면밀하다 | a | meticulous | quality
주도하다 | v | lead | act
주동하다 | v | lead | act
주되다 | a | main | quality
주둔시키다 | v | station | act
주둔하다 | v | be stationed | state
주력하다 | v | focus | act | vi 에=on comp=of
주름잡다 | v | dominate | act
주리다 | v | starve | state | vi
주목되다 | v | draw attention | event | vi
주목받다 | v | attract attention | event | vi 로=as 에게=from
주목하다 | v | pay attention | perception | 에=to 을=to 에게=to vi
주목하다 | v | note | perception | 에=obj arg:점,사실 obj:점,사실
주목하다 | v | take note | perception | 에=of 을=of vi subj:외신,언론,업계,시장,전문가,학계
주무르다 | v | massage | act
주무시다 | v | sleep | act | vi
주문하다 | v | order | act | 에서=from
주문하다 | v | call | speech | 을=for obj:대책,노력,변화,개혁,대응,역할,조사,수사,협조,혁신,쇄신,자제,관심,분발,각성,마련,강화,개선,점검,대비,대처,해결,검토,접근,관리 subj:대통령,총리,장관,의원,위원장,시장,회장,감독 에게=on
주사하다 | v | inject | act | 에=into 에게=into
주선하다 | v | arrange | act
주시하다 | v | watch _ closely | perception
주어지다 | v | be given | event
주억거리다 | v | nod | act | vi
주연하다 | v | star | act | 을=in
주옥같다 | a | gemlike | quality
주요하다 | a | major | quality
주워듣다 | v | overhear | perception
주워섬기다 | v | rattle _ off | speech
주유하다 | v | refuel | act
주의하다 | v | be careful | act | 에=of 을=of comp=to
주입하다 | v | inject | transfer | 에=into 에게=into
주장하다 | v | claim | speech | 에게=to
주장하다 | v | advocate | speech | obj:개혁,폐지,독립,평등,통일,도입,철폐,자유
주장하다 | v | assert | speech | obj:권리,주권,소유권
주장하다 | v | argue | speech | subj:학자,전문가,비평가,교수,연구자,저자,과학자,철학자,논문,역사가,경제학자,의원,야당,여당,변호인,노조,단체
주장하다 | v | insist | speech | near:끝까지,계속,완강히,한사코,거듭,반드시,강력하다,강력히
주장하다 | v | call | speech | 을=for obj:철거,사퇴,퇴진,탄핵,해임,인상,인하,개헌,처벌,석방,중단,개정,확대,해체,철수,철회,재검토
주장하다 | v | maintain | speech | obj:무죄,결백,억울함
주재하다 | v | preside | act | 을=over
주재하다 | v | be stationed | state | obj:- arg:@region
주재하다 | v | chair | act | obj:회의,국무회의,간담회,위원회
주저앉다 | v | sink down | motion | vi 에=on
주저앉다 | v | collapse | event | vi subj:@building,지붕,바닥,천장,도로,경제,주가
주저앉다 | v | fall | change | vi 로=to arg:위,선,퍼센트,수준,꼴찌,최하위
주저앉히다 | v | bring _ down | act
주저하다 | v | hesitate | act | vi comp=to
주절거리다 | v | ramble | speech | vi
주제넘다 | a | presumptuous | quality
주지하다 | v | know well | thought | stative
주차하다 | v | park | act
주창하다 | v | advocate | speech
주체하다 | v | control | act
주최하다 | v | host | act
주춤거리다 | v | hesitate | act | vi
주춤하다 | v | falter | change | vi
주파하다 | v | cover | motion
주해하다 | v | annotate | act
주행하다 | v | drive | motion | 을=on
주효하다 | a | effective | quality
죽다 | v | die | event | vi 로=from 에게=by
죽다 | a | dead | state | subj:세포,나무,자,피부 head:사람,물고기,동물,새,쥐
죽다 | v | die | event | vi 로=in  arg:사고,교통사고,전쟁,전투,화재,지진,폭발,테러,추락
죽어나다 | v | have a hard time | state | vi
죽여주다 | a | awesome | quality
죽이다 | v | kill | crime | obj:시간
죽이다 | v | lower | act | obj:소리,목소리,속도
죽임을 당하다 | v | be killed | event | vi 에게=by
죽치다 | v | hang around | act | vi
준공되다 | v | be completed | event
준공하다 | v | complete | act
준비되다 | a | ready | state | comp=to 에=for
준비되다 | v | be prepared | event | subj:음식,프로그램,행사,자료,선물,메뉴,공연
준비되다 | v | be provided | event | subj:수건,타월,샴푸,세제,물,커피,차,간식,조식,용품,도구,식기,드라이기,슬리퍼,비품,세면도구,생수,와인,과일,조리도구,침구,이불,양념,조미료
준비하다 | v | prepare | act | comp=to 에게=for
준비하다 | v | prepare | act | 을=for obj:시험,미래,전쟁,경기,대회,선거,여행,면접,노후,결혼,겨울,올림픽,취업
준수하다 | v | comply | act | 을=with
준수하다 | a | decent | quality | subj:외모,성적,용모,성능,기록
준수하다 | v | follow | act | obj:지침,수칙,규칙,절차,매뉴얼,가이드라인,원칙,안전수칙
준엄하다 | a | stern | quality
준하다 | a | equivalent | state | 에=to
줄기차다 | a | persistent | quality
줄다 | v | decrease | change | vi 로=to 에서=from
줄다 | v | fall | change | vi 로=to 에서=from subj:@quantity,수,인구,비율,비중,소득,매출,수출,수입,이익,생산,생산량,수요,판매,인원,건수,영업이익,순이익
줄달음치다 | v | dash | motion | vi
줄어들다 | v | decrease | change | vi 로=to 에서=from
줄어들다 | v | shrink | change | vi 로=to subj:@clothing,크기,면적,빙하,규모,시장,달,뇌,옷,경제,얼음,호수,종양
줄어들다 | v | fall | change | vi 로=to 에서=from subj:@quantity,수,인구,비율,비중,소득,매출,수출,수입,이익,생산,수요,판매,인원,건수
줄이다 | v | reduce | act | 로=to
줄이다 | v | turn _ down | act | obj:소리,볼륨,불,음량
줄이다 | v | shorten | act | 로=to obj:길이,기간,이름,말,@clothing
줄이다 | v | cut | act | 로=to obj:예산,비용,인력,인원,지출,생산,세금,수수료,임금,일자리,정원,담배,술
줄이다 | v | narrow | act | 로=to obj:격차,차이,간격,견해차이,폭,낙폭
줄잡다 | v | estimate _ conservatively | thought
줄짓다 | v | line up | act | vi
줍다 | v | pick _ up | act
중개하다 | v | broker | act
중건하다 | v | rebuild | act
중계방송하다 | v | broadcast _ live | act
중계하다 | v | broadcast | act
중과하다 | v | impose _ at a higher rate | act
중단되다 | v | be suspended | event
중단되다 | v | be stopped | event | subj:공사,작업,생산,경기,실험
중단되다 | v | be cut off | event | subj:공급,전기,전력,수도,급수,가스,지원,통신,연락
중단하다 | v | stop | act | comp=ing
중단하다 | v | suspend | act | obj:운항,운영,서비스,지원,협상,영업,거래,판매,운행,수입,수출,시즌,경기,활동,생산,공급,회담,수색,사업,비행
중단하다 | v | halt | act | obj:가동,공사,운행,작업,건설,접종,발사,개발,생산,공격,집행
중대하다 | a | significant | quality
중대하다 | a | serious | quality | subj:범죄,위협,위반,실수,문제,과실,결함,사고,위험
중독되다 | v | become addicted | change | 에=to vi
중독되다 | v | be poisoned | event | 에=by arg:가스,일산화탄소,납,수은,독,농약,중금속,연탄가스
중독시키다 | v | poison | act
중독하다 | v | poison | act
중무장하다 | a | heavily armed | state | 로=with
중복되다 | v | overlap | state | vi
중복하다 | v | duplicate | act
중수하다 | v | renovate | act
중시하다 | v | value | thought | stative
중얼거리다 | v | mutter | speech
중요시하다 | v | value | thought | stative
중요하다 | a | important | quality | 에=for 에게=to
중용하다 | v | appoint _ to a key post | act
중임하다 | v | serve another term | act | vi
중재하다 | v | mediate | act
중지되다 | v | be suspended | event
중지시키다 | v | suspend | act
중지하다 | v | stop | act | comp=ing
중차대하다 | a | crucial | quality
중창하다 | v | rebuild | act
중창하다 | v | sing _ together | act | obj:노래,곡,찬송가
중첩하다 | v | overlap | state
중탕하다 | v | heat _ in a double boiler | act
중퇴하다 | v | drop out | act | 을=of 에서=of
중하다 | a | serious | quality
중후하다 | a | dignified | quality
쥐다 | v | hold | act
쥐다 | v | clench | act | obj:주먹
쥐락펴락하다 | v | control | act
쥐어뜯다 | v | tear | act | 을=at
쥐어박다 | v | punch | act
쥐어지르다 | v | punch | act
쥐어짜다 | v | squeeze | act
즈음하다 | v | coincide | state | vi 에=with
즉결되다 | v | be decided on the spot | act | vi
즉사하다 | v | die instantly | event | vi
즉위하다 | v | ascend the throne | act | vi 로=as
즐거워하다 | v | be delighted | emotion | 을=with
즐겁다 | a | fun | emotion
즐겁다 | a | happy | emotion | subj:@person,마음,기분,표정,추억
즐겁다 | a | pleasant | emotion | subj:여행,경험,대화,분위기,식사,일
즐기다 | v | enjoy | emotion | comp=ing
즐기다 | v | have | act | obj:데이트,식사,파티
즐비하다 | v | be lined up | state
증가하다 | v | increase | change | vi 로=to 에서=from
증감하다 | v | fluctuate | change | vi
증거하다 | v | testify | speech | 을=to
증대하다 | v | increase | change
증류하다 | v | distill | act
증명하다 | v | prove | act | 에게=to
증발시키다 | v | evaporate | act
증발하다 | v | evaporate | change | vi
증설하다 | v | expand | act
증식하다 | v | multiply | change
증액하다 | v | increase | act | 로=to
증언하다 | v | testify | speech | 을=to
증오하다 | v | hate | emotion | stative
증원하다 | v | increase | act | 로=to
증자하다 | v | increase capital | act | vi
증정하다 | v | give _ away | transfer
증진하다 | v | promote | act
증진하다 | v | advance | act | obj:권리,인권,이익
증축하다 | v | extend | act
증폭되다 | v | grow | change | vi subj:의문,의혹,논란,불안,우려,갈등,궁금증,관심,불안감,불신,긴장,기대감,공포
증폭시키다 | v | heighten | change | obj:의문,의혹,논란,불안,우려,갈등,궁금증,관심,불안감,불신,긴장,기대감,공포
증폭하다 | v | amplify | act
지각하다 | v | be late | state | 에=for
지각하다 | v | perceive | perception | obj:*
지겨워하다 | v | be tired | emotion | 을=of
지겹다 | a | tiresome | quality
지겹다 | a | sick and tired | emotion | 이=of subj:나,저
지겹다 | a | boring | quality | subj:영화,드라마,스토리,내용,전개,수업,이야기,장면
지고지순하다 | a | pure and devoted | quality
지고하다 | a | supreme | quality
지극하다 | a | utmost | quality
지근대다 | v | pester | act | 에게=obj
지글거리다 | v | sizzle | event | vi
지급되다 | v | be paid | event | 에게=to 에=to
지급되다 | v | be provided | event | 에게=to subj:@artifact,@food,상품권,쿠폰,마스크,장비,물품,카드,포인트
지급받다 | v | receive | transfer | 에게=from 에서=from
지급하다 | v | pay | transfer
지급하다 | v | provide | transfer | obj:@artifact,@food,물품,상품권,쿠폰,마스크,장비,선물,포인트,카드,유니폼,노트북,바우처,기념품
지급하다 | v | issue | transfer | obj:쿠폰,상품권,바우처,카드 에게=to
지긋지긋하다 | a | sickening | quality
지긋하다 | a | advanced | quality
지껄이다 | v | babble | speech | vi
지끈거리다 | v | throb | state | vi
지끈대다 | v | throb | state | vi
지나가다 | v | pass | motion | 로=through
지나가다 | v | go by | event | vi subj:@time,@duration,시간,하루,세월
지나다 | v | pass | motion | subj:세월,기간,시대,한참,며칠,오래,계절,해
지나다 | v | pass | motion | 을=through obj:터널,숲,마을,도시,문,지역,중심
지나다 | v | expire | event | vi subj:유통기한,유효기간,시효,만기,기한,공소시효,계약
지나다 | v | pass | event | vi subj:@time,@duration,년,개월,분,시간,일,주,달
지나다니다 | v | pass by | motion
지나오다 | v | pass | motion | 을=through
지나치다 | a | excessive | quality
지나치다 | v | pass | motion | obj:*,역,정류장,집,건물,입구,가게,@place near:그냥,무심코
지나치다 | v | overlook | act | obj:문제,사실,실수,부분,점,장면,사건
지난하다 | a | arduous | quality
지내다 | v | stay | state | vi arg:호텔,집,숙소,방,숙박,며칠,하루,종일,@city,동안,시간,주,박 near:숙소,호스트,호텔,머물다,아파트,여행,방,편하다,편안하다,침대,묵다,명,숙박
지내다 | v | live | state | vi arg:함께,혼자,홀로,평생,가난하다,행복하다,평범하다,떨어지다,조용히,외국,시골,해외 near:어리다,시절,결혼,가난
지내다 | v | spend | act | obj:@time,밤,하루,겨울,휴가
지내다 | v | serve | act | 을=as 로=as obj:@title,@person arg:@title
지내다 | v | hold | act | obj:제사,차례,장례,고사,요직,직책,관직,벼슬,보직
지내다 | v | get along | state | vi near:사이좋다,친하다 arg:사이좋다,친하다,가깝다,원만하다,친구
지내다 | v | do | state | vi arg:어떻게,어떻다
지내다 | v | observe | act | obj:명절,설,추석,칠석,기념일
지니다 | v | have | state | stative
지니다 | v | carry | act | obj:@artifact,현금,여권,신분증 arg:몸
지다 | v | lose | event | vi 에게=to 에=to 로=by
지다 | v | set | event | vi subj:해,달,태양
지다 | v | fall | event | vi subj:꽃,잎,낙엽,꽃잎,벚꽃
지다 | v | bear | act | obj:부담,의무,위험,십자가
지다 | v | carry | act | obj:짐,배낭,지게 arg:등,어깨
지다 | v | form | event | vi subj:그늘,얼룩,주름,응어리
지다 | v | take | act | obj:책임
지다 | v | owe | state | stative 에게=to obj:빚,채무,@currency,부채,외채
지다 | v | fade | change | vi subj:노을,얼룩,때,별
지당하다 | a | quite right | quality
지대하다 | a | enormous | size
지도받다 | v | be coached | event | 을=in 에게=by
지도하다 | v | guide | act
지도하다 | v | coach | act | obj:선수,팀
지독하다 | a | terrible | quality
지랄하다 | v | act crazy | act | vi
지레짐작하다 | v | assume | thought
지루하다 | a | boring | quality
지루해하다 | a | bored | emotion | 을=with
지르다 | v | let _ out | act
지르다 | v | splurge | act | 을=on obj:@artifact
지리멸렬하다 | a | incoherent | quality
지리하다 | a | tedious | quality
지망하다 | v | aspire | thought | 을=to
지명하다 | v | nominate | act | 로=as
지명하다 | v | appoint | act | 로=as obj:추기경,후계자,대리인
지목되다 | v | be identified | event | 로=as
지목하다 | v | identify | speech | 로=as
지배받다 | v | be ruled | state | 에=by 에게=by
지배하다 | v | dominate | act
지배하다 | v | rule | act | obj:@region,백성,민족,영토,식민지,세계 subj:왕,제국,왕조
지분거리다 | v | pester | act | 에게=obj
지불하다 | v | pay | transfer
지새다 | v | stay up | act | 을=through
지새우다 | v | stay up | act | 을=through
지속 가능하다 | a | sustainable | quality
지속되다 | v | continue | event | vi subj:상황,추세,현상,상승,하락,문제,논란,갈등,감소,증가,위기,침체
지속되다 | v | last | event | vi arg:@duration,@unit,동안,시간,분,년,개월,일,오래,주,달,평생,영원히 subj:효과,배터리,향,여운
지속시키다 | v | sustain | act
지속하다 | v | continue | act | comp=ing
지순하다 | a | pure | quality
지시하다 | v | order | speech | comp=objto 에게=obj 에=obj
지양하다 | v | avoid | act
지어내다 | v | make _ up | act
지엄하다 | a | very strict | quality
지연시키다 | v | delay | act
지연하다 | v | delay | act
지우다 | v | erase | act | 에서=from
지우다 | v | delete | act | obj:@software,사진,글,메시지,문자,데이터,파일,영화,댓글,게시물,게시글,영상,동영상,앱,계정,기록,번호,트윗,리뷰,메일
지우다 | v | remove | act | obj:화장,얼룩,때
지우다 | v | place | act | obj:책임,부담,짐,의무 에게=on 에=on
지원되다 | v | be provided | event | 에=to 에게=to
지원되다 | v | be supported | event | subj:기능,서비스,언어,@software,모드,형식,자막
지원받다 | v | receive | transfer | 에서=from 에게=from obj:*
지원받다 | v | receive support | transfer | obj:- 에게=from 에서=from
지원하다 | v | support | act | 에=for
지원하다 | v | apply | act | 에=for arg:대학,학교,회사,대학원,학과,자리,직책,군대,의무경찰,의경,해병대,공군,해군,육군,카투사,오디션,공채,전형,모집,공모 vi near:합격하다,불합격,탈락하다
지원하다 | v | provide | transfer | obj:@money,식량,물자,무기,장비,비용,@currency,보조금,비,인건비,장학금,지원금,예산,자금,쿠폰,바우처,물품,마스크,생필품,치료비,교육비,경비,만원,원,변호사비,예비비,사업비,임대료,보험료,이자,수당,장려금 에게=to 에=to
지원하다 | v | apply | act | vi 에=for arg:일자리,직무,프로그램,장학금,오디션,공채,모집
지저귀다 | v | chirp | act | vi
지저분하다 | a | messy | quality
지저분하다 | a | dirty | quality | subj:침구,이불,수건,화장실,욕실,바닥,베개,시트,침대,그릇,식기,주방,거리,숙소,카펫,변기,소파,옷,손
지적되다 | v | be pointed out | event | 로=as
지적받다 | v | be criticized | event | 을=for 에게=by
지적하다 | v | point out | speech | 에게=to
지적하다 | v | criticize | speech | obj:행위,태도,대응,행태,발언,관행,정책,멘트,플레이,부실
지정되다 | v | be designated | event | 로=as
지정하다 | v | designate | act | 로=as
지정하다 | v | specify | act | obj:날짜,시간,경로,파일,값,옵션,범위,형식,주소
지지다 | v | pan-fry | act
지지부진하다 | a | sluggish | quality
지지하다 | v | support | act
지참하다 | v | bring | act
지체되다 | v | be delayed | event
지체하다 | v | delay | act
지출하다 | v | spend | transfer | 에=on 로=on
지치다 | a | exhausted | state | 에=from 로=from
지치다 | a | tired | state | 에=of arg:기다림,삶,일상,생활
지치다 | a | exhausting | state | subj:일,과정,하루,여정,작업
지칭하다 | v | refer | speech | 을=to 로=as stative
지켜보다 | v | watch | perception
지켜보다 | v | monitor | perception | obj:상황,추이,경과,동향,사태
지켜지다 | v | be kept | event
지키다 | v | protect | act | 에서=from 에게=from
지키다 | v | keep | act | obj:약속,비밀,자리,맹세,서약,신의,질서,평화,거리,의리,말,시간,일정,순서,곁,임종,보안,기밀,침묵,공약,규율,전통,자존심,본분,도리,마지막,원칙
지키다 | v | follow | act | obj:@law,규칙,원칙,수칙,지침,절차,기준,예절,예의,전통,계명,매뉴얼,가이드라인,방역,거리두기,규정,안전수칙,에티켓,매너
지키다 | v | obey | act | obj:법,신호,명령,법률,법규
지키다 | v | guard | act | obj:문,입구,집,국경,성문,초소,건물,정문 subj:경비,경비원,군인,경찰,보초,병사,경호원
지키다 | v | defend | act | obj:나라,조국,영토,타이틀,성,민주주의,자유,골문,진지
지키다 | v | maintain | act | obj:중립,선두,리드,품위,균형,순위,건강,수준
지키다 | v | meet | act | obj:기한,마감,시한
지키다 | v | save | act | obj:파,승리
지키다 | v | attend | act | obj:발인,빈소,장례식
지키다 | v | stay by | state | obj:임종,곁,옆
지키다 | v | observe | act | obj:허용치,한도,제한,속도,기한,법규,마감,규격
지탱하다 | v | support | act
지피다 | v | light | act
지향하다 | v | aim | act | 을=for
지혜롭다 | a | wise | quality
지휘하다 | v | lead | act | obj:수사,팀,작전,전략,선거,사업,작업,구조,현장
지휘하다 | v | conduct | act | obj:오케스트라,교향곡,합창단,악단,곡,공연
지휘하다 | v | command | act | obj:군대,부대,함대,군,병력
직감하다 | v | sense | perception
직결되다 | v | be directly linked | state | 에=to 와=to 로=to
직결하다 | v | link _ directly | act | 에=to 와=to 로=to
직구하다 | v | buy _ directly from overseas | transfer
직립하다 | v | stand upright | act | vi
직면하다 | v | face | state | 에=obj 와=obj
직속되다 | v | report directly | state | vi 에=to 에게=to
직수입하다 | v | import _ directly | transfer
직시하다 | v | face | perception
직언하다 | v | speak frankly | speech
직역하다 | v | translate _ literally | act | 로=into
직진하다 | v | go straight | motion | vi
직행하다 | v | go straight | motion | vi
진격하다 | v | advance | motion | vi
진군하다 | v | march | motion | vi
진귀하다 | a | rare | quality
진급하다 | v | be promoted | event | 로=to
진기하다 | a | rare | quality
진단받다 | v | be diagnosed | event | 을=with 로=with
진단하다 | v | diagnose | act | 로=as
진단하다 | v | assess | thought | near:상황,경제,시장,전문가,교수,연구원,보고서,위기,경기
진동하다 | v | vibrate | event | vi
진동하다 | v | fill the air | event | vi subj:악취,냄새,향기,향,비린내
진동하다 | v | reek | state | vi subj:냄새,악취,지린내,비린내,향,향기,담배
진두지휘하다 | v | spearhead | act
진득하다 | a | patient | quality
진력하다 | v | strive | act | vi 에=for comp=to
진료하다 | v | treat | act
진맥하다 | v | examine _ by pulse | act
진배없다 | a | no different | state | 와=from
진보하다 | v | advance | change | vi
진부하다 | a | clichéd | quality
진솔하다 | a | candid | quality
진술하다 | v | state | speech
진실되다 | a | sincere | quality
진실하다 | a | sincere | quality
진압하다 | v | suppress | act
진압하다 | v | put _ out | act | obj:화재,불,산불
진언하다 | v | advise | speech | 에게=obj
진열되다 | v | be displayed | event
진열하다 | v | display | act
진일보하다 | v | take a step forward | change | vi
진입하다 | v | enter | motion | 에=obj 로=obj
진전되다 | v | progress | change | vi
진전시키다 | v | advance | act
진전하다 | v | progress | change | vi
진정되다 | v | calm down | change | vi
진정되다 | v | subside | change | vi subj:사태,통증,확산,논란,소요,위기,불길,금융위기,불안,갈등,혼란,유행
진정시키다 | v | calm | act
진정하다 | a | true | quality
진정하다 | v | calm down | emotion | vi near:제발,일단,흥분하다,흥분
진주하다 | v | advance | motion | vi 에=into
진중하다 | a | serious | quality
진지하다 | a | serious | quality
진찰하다 | v | examine | act
진척되다 | v | progress | change | vi
진척하다 | v | advance | change
진출하다 | v | enter | motion | 에=obj 로=obj
진출하다 | v | advance | motion | vi arg:결승,결승전,준결승,본선,강,플레이오프,라운드,월드컵,결선,16강,8강,4강,토너먼트,포스트시즌,챔피언결정전,한국시리즈,준준결승,최종,파이널,챔피언스리그,올림픽 에=to 로=to
진출하다 | v | expand | motion | vi 에=into 로=into arg:해외,외국,@country,아시아,유럽,동남아,중동,세계 subj:@org
진하다 | a | strong | quality
진하다 | a | dark | color | subj:@color,색,색깔
진하다 | a | thick | quality | subj:안개,눈썹,소스,피
진하다 | a | rich | quality | subj:국물,육수,맛,향,풍미,초콜릿,치즈,크림,우유
진하다 | a | deep | quality | subj:감동,여운,사랑,우정,아쉬움,슬픔,인상,향수,애정
진하다 | a | heavy | quality | subj:화장,스킨십,메이크업
진학하다 | v | go on | motion | vi 에=to 로=to
진행되다 | v | take place | event | vi 로=as
진행되다 | v | be conducted | event | subj:조사,연구,수사,실험,검사,테스트,수색,인터뷰,투표,수업,평가
진행되다 | v | proceed | event | vi near:순조롭다,예정,계획,빠르다,천천히,원활하다,느리다,잘 subj:일,절차,협상,공사,작업
진행되다 | v | progress | change | vi subj:@disease,노화,이야기,병
진행되다 | v | be held | event | subj:@meeting,행사,회의,경기,전시,공연,축제,재판,회담,시험,공판,교육,이벤트,프로모션,캠페인,강연,세미나,토론회,설명회,간담회,시상식,결혼식,장례식,촬영,녹화,대회,공모,경매,오디션,면접,예선,결승,수업,워크숍,콘서트,팬미팅,기자회견,심사
진행되다 | v | be played | event | subj:@sport,라운드,게임,스포츠
진행되다 | v | be carried out | event | subj:사업,공사,작업,실증,점검,수술,수립,훈련,작전,복구,철거,보상,프로젝트,개발,방역,소독,접종,구조조정
진행되다 | v | unfold | event | vi subj:스토리,이야기,줄거리,영화,드라마,극,내용,사건,전개
진행시키다 | v | advance | act
진행하다 | v | carry out | act | obj:사업,프로젝트,작업,공사,작전
진행하다 | v | conduct | act | obj:조사,수사,검사,실험,연구,설문,설문조사,여론조사,인터뷰,훈련,교육,점검,감식,평가,심사,감사,테스트,분석,수색,압수수색,세무조사,부검,면접,수업,캠페인,단속
진행하다 | v | hold | act | obj:@meeting,행사,회의,투표,이벤트,협의,협상,회담,토론,교섭,논의,면담,공연,전시,개관식,기자회견,간담회,세미나,설명회,공모,프로모션,오디션,경매,재판,공판,시위,집회,농성,촬영,녹화
진행하다 | v | host | act | obj:프로그램,방송,쇼,라디오,토크쇼,뉴스
진행하다 | v | proceed | act | obj:- vi
진화되다 | v | evolve | change | vi 로=into
진화되다 | v | be put out | event | subj:불,화재,산불,불길
진화시키다 | v | evolve | act
진화하다 | v | evolve | change | vi 로=into
진화하다 | v | put _ out | act | obj:불,화재,산불,불길
질겁하다 | a | horrified | emotion | 에=by
질겅거리다 | v | chew | act
질겅대다 | v | chew | act
질겅이다 | v | chew | act
질금거리다 | v | dribble | event
질기다 | a | tough | quality
질다 | a | mushy | quality
질리다 | v | get tired | emotion | vi 에=of 에게=of 이=of
질리다 | v | be overwhelmed | emotion | 에=by arg:기세,규모,위세
질리다 | v | get old | emotion | vi subj:영화,드라마,노래,작품,맛,음악,음식,스토리,디자인
질문하다 | v | ask | speech | 에게=obj
질박하다 | a | rustic | quality
질벅거리다 | v | squelch | event | vi
질벅하다 | a | muddy | quality
질색하다 | v | detest | emotion | stative
질식사시키다 | v | suffocate | crime
질식사하다 | v | die of suffocation | event | vi
질식시키다 | v | suffocate | act
질식하다 | v | suffocate | event | vi
질의하다 | v | ask | speech | 에게=obj 에=obj
질주하다 | v | race | motion | 을=along vi
질주하다 | v | speed | motion | vi 을=down subj:@vehicle
질질 끌다 | v | drag on | act | vi
질질 끌다 | v | drag _ out | act | obj:*
질책하다 | v | reprimand | speech
질척거리다 | a | muddy | quality
질척대다 | v | be clingy | act | vi
질척이다 | v | be muddy | state | vi
질척하다 | a | soggy | quality
질타하다 | v | rebuke | speech
질투하다 | v | be jealous | emotion | 을=of
질퍼덕하다 | a | muddy | quality
질퍽거리다 | a | slushy | quality
질퍽대다 | v | squelch | event | vi
질퍽하다 | a | muddy | quality
질펀하다 | a | soggy | quality
짊어지다 | v | shoulder | act
짐스럽다 | a | burdensome | quality
짐작되다 | v | be presumed | thought | stative comp=to
짐작하다 | v | guess | thought
집결하다 | v | gather | event | vi
집계되다 | v | be tallied | event | obj:- near:아직,정확히,공식 로=at
집계하다 | v | compile | act | 로=at
집계하다 | v | count | act | 로=at obj:수,사상자,사망자,인원,표,확진자,피해
집권하다 | v | take power | act | vi
집다 | v | pick _ up | act
집대성하다 | v | compile | act
집도하다 | v | perform | act
집무하다 | v | work | act | vi
집성되다 | v | be compiled | act | vi
집성하다 | v | compile | act
집약되다 | v | be concentrated | state
집약하다 | v | concentrate | act
집어내다 | v | pick _ out | act
집어넣다 | v | put | act | 에=into
집어던지다 | v | throw | transfer
집어먹다 | v | eat | act
집어삼키다 | v | swallow _ up | act
집어치우다 | v | quit | act
집요하다 | a | persistent | quality
집적거리다 | v | pester | act | 에게=obj
집적이다 | v | pester | act | 에게=obj
집적하다 | v | accumulate | act
집전하다 | v | celebrate | act
집중되다 | v | be concentrated | state | 에=in 에게=on
집중되다 | v | be focused | state | 에=on 에게=on subj:관심,이목,시선,눈길,비난,비판,논의,수사,공격,질문,초점,노력
집중시키다 | v | focus | act | 에=on
집중하다 | v | focus | thought | vi 에=on 에게=on
집중하다 | v | concentrate | act | 에=on obj:*
집중하다 | v | concentrate | thought | vi 에=on  near:영화,공부,수업,드라마,연기,몰입
집착하다 | v | be obsessed | emotion | 에=with 에게=with
집채만하다 | a | house-sized | size
집필하다 | v | write | act
집하하다 | v | collect | act
집합하다 | v | assemble | event | vi
집행하다 | v | execute | act
집행하다 | v | enforce | act | obj:법,법률
집행하다 | v | spend | act | obj:예산,자금,추경,기금,보조금,@currency,광고비
집히다 | v | be picked up | event
짓궂다 | a | mischievous | quality
짓누르다 | v | weigh | act | 을=on
짓눌리다 | v | be weighed down | state | 에=by
짓다 | v | build | act
짓다 | v | write | act | obj:@text,시,글,노래,소설,가사,곡
짓다 | v | make | act | obj:표정,옷,매듭,약,웃음,미소
짓다 | v | cook | act | obj:밥,저녁,아침
짓다 | v | commit | act | obj:죄
짓다 | v | form | act | obj:무리,짝,줄,떼
짓다 | v | reach | act | obj:결론
짓다 | v | give | act | obj:이름,별명,제목
짓무르다 | v | fester | change | vi
짓뭉개다 | v | crush | act
짓밟다 | v | trample | act
짓밟히다 | v | be trampled | event | 에=by 에게=by
짓이기다 | v | mash | act
짓찧다 | v | pound | act
징계하다 | v | discipline | act
징구하다 | v | request | act
징그럽다 | a | creepy | quality
징글맞다 | a | disgusting | quality
징글징글하다 | a | sickening | quality
징발하다 | v | requisition | act
징벌하다 | v | punish | act
징수하다 | v | collect | act | 에게=from 에서=from
징집하다 | v | conscript | act
징징거리다 | v | whine | speech | vi
징징대다 | v | whine | speech | vi
짖다 | v | bark | act | vi 에게=at
짙다 | a | thick | quality
짙다 | a | dark | color | subj:@color,색,색깔,그림자,피부
짙다 | a | strong | quality | subj:향,향기,냄새,의혹,혐의,성격,가능성,색채
짙어지다 | v | deepen | change | vi
짙푸르다 | a | deep blue | color
짚다 | v | point _ out | speech
짚다 | v | lean | act | 을=on obj:지팡이,목발,벽,바닥,땅
짚다 | v | feel | act | obj:맥,이마
짚이다 | v | come to mind | thought | vi
짜깁기하다 | v | piece _ together | act
짜내다 | v | squeeze _ out | act
짜다 | a | salty | quality
짜다 | v | draw _ up | act | obj:@plan,예산,시간표,각본,프로그램,코스
짜다 | v | weave | act | obj:옷감,천,베,직물,비단,카펫,바구니,@clothing
짜다 | v | squeeze | act | obj:즙,레몬,치약,여드름,기름,오렌지
짜다 | v | wring | act | obj:빨래,수건,걸레,물기
짜다 | v | form | act | obj:팀,조,편,틀
짜다 | v | make | act | obj:*,스토리,각본,판,일정,계획,동선,작전,스케줄,루트
짜다 | v | conspire | act | vi 와=with arg:@person,@org near:공모,사기,조작,속이다,가로채다,빼돌리다
짜다 | a | stingy | quality | subj:평점,점수,별점,월급,평가,평론가,인심
짜릿하다 | a | thrilling | quality
짜이다 | v | be organized | state
짜증나다 | a | annoying | quality | subj:캐릭터,내용,결말,영화,드라마,스토리,연기,전개,장면,주인공,여주,남주,소리,목소리,설정,더빙,소음,냄새,광고,여주인공
짜증스럽다 | a | annoying | quality
짝사랑하다 | v | have a crush | emotion | 을=on stative
짝하다 | v | pair up | act | vi
짠하다 | a | poignant | emotion
짠하다 | v | ache | emotion | vi subj:마음,가슴
짤따랗다 | a | rather short | size
짤랑거리다 | v | jingle | event
짤리다 | v | be cut | event
짤막하다 | a | brief | size
짧다 | a | short | size
짧다 | a | brief | size | subj:순간,설명,인사,성명,만남,대화,언급,방문
짧아지다 | v | get shorter | change | vi
짭조름하다 | a | slightly salty | quality
짭짤하다 | a | salty | quality
짭짤하다 | a | handsome | quality | subj:수입,수익,이익,부수입
짭짭거리다 | v | smack one's lips | act | vi
짭짭대다 | v | smack one's lips | act | vi
짱나다 | a | annoying | quality
짱짱하다 | a | solid | quality
째다 | v | cut _ open | act
째려보다 | v | glare | perception | 을=at
째지다 | v | split | change | vi
짹짹거리다 | v | chirp | act | vi
짹짹대다 | v | chirp | act | vi
짹짹하다 | v | chirp | act | vi
쨍그랑대다 | v | clink | event | vi
쨍그랑하다 | v | clink | event | vi
쨍쨍하다 | a | blazing | quality
쩌렁쩌렁하다 | a | booming | quality
쩌릿쩌릿하다 | a | thrilling | quality
쩌릿하다 | a | tingly | state
쩔다 | a | awesome | quality
쩔뚝거리다 | v | limp | motion | 을=on
쩔뚝대다 | v | limp | motion | 을=on
쩔뚝이다 | v | limp | motion | 을=on
쩔쩔매다 | v | be at a loss | state
쩝쩝거리다 | v | smack one's lips | act | vi
쩡쩡거리다 | v | resound | event | vi
쩡쩡하다 | a | resounding | quality
쩨쩨하다 | a | stingy | quality
쪼개다 | v | split | act | 로=into
쪼그라들다 | v | shrink | change | vi
쪼그라지다 | v | shrivel | change | vi
쪼그리다 | v | crouch | act | vi
쪼그맣다 | a | tiny | size
쪼끄맣다 | a | tiny | size
쪼다 | v | peck | act
쪼들리다 | a | hard pressed | state | 에=for
쪼르륵대다 | v | gurgle | event | vi
쪼르륵하다 | v | gurgle | event | vi
쪼이다 | v | bask | act | 을=in
쪼이다 | v | be pecked | event | 에게=by 에=by arg:닭,새,부리,까마귀
쪼잔하다 | a | petty | quality
쪽팔리다 | a | embarrassed | emotion
쫀득쫀득하다 | a | chewy | quality
쫀득하다 | a | chewy | quality
쫀쫀하다 | a | stingy | quality
쫄깃쫄깃하다 | a | chewy | quality
쫄깃하다 | a | chewy | quality
쫄깃하다 | a | thrilling | quality | subj:심장,긴장감,스릴,전개,스릴러
쫑그리다 | v | prick _ up | act
쫑긋거리다 | v | prick _ up | act
쫑알거리다 | v | mutter | speech
쫑알대다 | v | mutter | speech
쫒다 | v | chase | motion
쫓겨나다 | v | be kicked out | event | 에서=of 에게=by
쫓기다 | v | be chased | event | 에게=by 에=by
쫓다 | v | chase | motion
쫓다 | v | drive _ away | act | obj:귀신,모기,파리,잠,졸음,악귀,벌레
쫓다 | v | track | act | obj:행적,행방,흔적,단서,소재,자금,경로,발자취
쫓다 | v | pursue | act | obj:꿈,이상,이익,돈,성공,유행,명예,행복,목표
쫓아가다 | v | follow | motion
쫓아내다 | v | drive _ out | act | 에서=of
쫓아다니다 | v | follow _ around | motion
쫓아오다 | v | chase | motion
쬐다 | v | bask | act | 을=in
쬐다 | v | be exposed | event | 을=to obj:자외선,방사선,빛
쭈그러지다 | v | crumple | change | vi
쭈그리다 | v | squat | act | vi
쭈글쭈글하다 | a | wrinkled | quality
쭈뼛거리다 | v | hesitate | act | vi
쭈뼛하다 | v | stand on end | event | vi
쯧쯧거리다 | v | click one's tongue | act | vi
찌그러뜨리다 | v | crush | act
찌그러지다 | v | be crushed | change
찌그리다 | v | crumple | act
찌다 | v | steam | act
찌들다 | v | be worn down | state | 에=by vi
찌르다 | v | stab | act | 로=with
찌르다 | v | poke | act | obj:옆구리 arg:손가락,팔꿈치,막대기
찌르다 | v | sting | act | obj:코 subj:냄새,악취
찌르르하다 | v | tingle | state | vi
찌릿하다 | a | tingling | quality
찌푸리다 | v | frown | act | vi
찍다 | v | shoot | act | obj:영화,드라마,영상,비디오,광고,장면,동영상,다큐멘터리,뮤직비디오,씬,신,화보,작품,편
찍다 | v | take | act | obj:사진,증명사진,기념사진,단체사진,셀카,인증샷,엑스레이,스크린샷
찍다 | v | photograph | act | obj:@person,@animal,@place,모습,풍경,얼굴,꽃
찍다 | v | stamp | act | obj:도장,스탬프,낙인,인장
찍다 | v | dip | act | 에=in arg:소스,간장,소금,고추장,초장,된장,케첩,잉크
찍다 | v | print | act | obj:책,돈,지폐,신문,화폐,명함
찍다 | v | put | act | 에=on obj:점,마침표,쉼표
찍다 | v | hit | act | obj:정점,바닥,최고치,고점,저점,@quantity,만점,최고,최저,최고점,최저치,기록,시청률
찍다 | v | vote | act | 을=for obj:후보,당,정당
찍다 | v | chop | act | arg:도끼
찍다 | v | tap | act | obj:카드,교통카드
찍다 | v | guess | act | obj:답,문제,정답
찍히다 | v | be captured | event | 에=in
찍히다 | v | be stamped | event | 에=on subj:도장,낙인,소인,발자국,날짜,직인,인장
찍히다 | v | be taken | event | subj:사진
찍히다 | v | be branded | event | 로=as arg:배신자,문제아,범인,좌파
찐득거리다 | v | be sticky | state | vi
찐하다 | a | intense | quality
찔끔거리다 | v | dribble | act
찔끔대다 | v | dribble | act
찔끔하다 | v | flinch | act | vi
찔리다 | v | be stabbed | event | 에=with 에게=by 을=in
찔리다 | v | be pricked | event | 에=by arg:가시,바늘
찜찜하다 | a | uneasy | emotion
찜하다 | v | bookmark | act
찝다 | v | pinch | act
찝쩍거리다 | v | pester | act | 에게=obj
찝쩍대다 | v | pester | act | 에게=obj
찝쩍이다 | v | pester | act | 에게=obj
찝찔하다 | a | salty | quality
찝찝하다 | a | uncomfortable | emotion
찝찝하다 | a | unsettling | quality | subj:영화,결말,엔딩,뒷맛,내용,여운,느낌
찡그리다 | v | grimace | act | vi
찡긋거리다 | v | wink | act
찡긋대다 | v | wink | act
찡긋하다 | v | wink | act | vi
찡하다 | a | touched | emotion
찡하다 | a | touching | quality | subj:@media,스토리,이야기,장면,결말,영화,사랑,감동,엔딩,드라마
찢기다 | v | be torn | event
찢다 | v | tear | act
찢어발기다 | v | tear _ to shreds | act
찢어지다 | v | be torn | event
찧다 | v | pound | act
