차감하다 | v | deduct | act | 에서=from
차갑다 | a | cold | quality
차근하다 | a | methodical | quality
차다 | v | kick | act
차다 | v | fill up | change | vi 로=with subj:물,자리,방,좌석,객석,정원,연기,가스,배터리,용량
차다 | v | be filled | state | 로=with 에=with arg:희망,기쁨,분노,확신,자신감,눈물,기대,활기,슬픔,공포,의욕,가득,꽉 near:꽉,가득 subj:눈,방,거리,가슴,마음
차다 | v | wear | act | obj:시계,수갑,칼,팔찌,기저귀,완장,총,전자발찌,벨트,손목시계
차다 | v | dump | act | obj:애인,남자친구,여자친구
차다 | a | cold | quality | subj:바람,공기,날씨,손,발,기운,음식,바닥,우유,손발,물,음료,성질,비,이슬,방,몸,배,것
차다 | v | be full | state | vi 로=of subj:예약,숙소,호텔,주차장,병상,극장
차단하다 | v | block | act | 에서=from
차단하다 | v | cut off | act | obj:전기,전원,공급,통신,가스,보급,지원군,자금,퇴로
차디차다 | a | ice-cold | quality
차려입다 | v | dress up | act | 을=in
차려지다 | v | be set up | event
차려지다 | v | be served | event | subj:@food,상,밥상
차리다 | v | prepare | act
차리다 | v | set | act | obj:상,밥상,식탁
차리다 | v | open | act | obj:가게,식당,회사,사무실,카페,학원,병원,공장
차리다 | v | set up | act | obj:살림,캠프,본부,분향소,빈소 subj:빈소,분향소,캠프
차리다 | v | observe | act | obj:예의,격식
차별하다 | v | discriminate | act | 을=against
차별화되다 | a | distinctive | quality | 와=from
차별화하다 | v | differentiate | act | 와=from
차분하다 | a | calm | quality
차오르다 | v | well up | change | vi
차용하다 | v | borrow | transfer | 에서=from
차이다 | v | be dumped | event | 에게=by
차입하다 | v | borrow | transfer | 에서=from
차지하다 | v | occupy | state
차지하다 | v | account | state | 을=for stative obj:@quantity,%,퍼센트,절반,대부분,비중,부분,비율,다수,반,대다수,과반,몫,분
차지하다 | v | win | act | obj:우승,금메달,은메달,동메달,타이틀,상,대상,승리,의석,트로피,챔피언,석,메달,우승컵,관왕,준우승,작품상,신인상,주연상,득점왕,왕관,영예,영광,수석,종합우승,패권,왕좌,MVP,상금,티켓,출전권
차지하다 | v | take | act | obj:위,자리,선두,공간,권력,정권,왕위,정상,주도권,대통령직
차지하다 | v | cover | state | stative obj:면적,제곱킬로미터,평방킬로미터,헥타르,에이커
차지하다 | v | hold | state | stative obj:위치,지위,요직,지분,우위,대통령직,직
차지하다 | v | take up | state | obj:공간,자리,부피,용량,시간 near:많이,너무,좁다
차출되다 | v | be called up | act
차출하다 | v | call _ up | act
차치하다 | v | set _ aside | act
착각하다 | v | mistake | thought | 로=for obj:* arg:@entity
착각하다 | v | assume wrongly | thought | obj:-
착공하다 | v | break ground | act | 을=on 에=on
착륙시키다 | v | land | act | 에=on
착륙하다 | v | land | event | vi
착복하다 | v | embezzle | crime
착색되다 | v | be stained | change
착색하다 | v | color | act
착석하다 | v | take a seat | act | vi
착수하다 | v | begin | act | 에=obj
착수하다 | v | launch | act | 에=obj arg:수사,조사,재수사,감사,내사,감찰,세무조사,점검,사업
착실하다 | a | steady | quality
착안하다 | v | take one's cue | thought | 에=from 에서=from
착용하다 | v | wear | act
착잡하다 | a | troubled | emotion
착지하다 | v | land | event | vi 에=on
착취하다 | v | exploit | act
착하다 | a | nice | quality
착하다 | a | good | quality | subj:사람,아이,마음,일,주인공,심성,아들,딸,학생,기업,소비
착하다 | a | affordable | quality | subj:가격,값,요금,가격대
찬동하다 | v | endorse | act | 에=obj
찬란하다 | a | brilliant | quality
찬미하다 | v | praise | speech
찬성하다 | v | support | act | 에=obj stative
찬성하다 | v | vote in favor | act | vi 에=of arg:표결,투표
찬양하다 | v | praise | speech
찬조하다 | v | sponsor | act
찬찬하다 | a | meticulous | quality
찬탈하다 | v | usurp | act
찰랑거리다 | v | ripple | motion | vi
찰랑이다 | v | ripple | event | vi
찰랑하다 | v | ripple | event | vi
찰싹거리다 | v | lap | event | vi
찰싹대다 | v | lap | event | vi
찰싹이다 | v | lap | event | vi
참가시키다 | v | enter | act | 에=in
참가하다 | v | participate | act | vi 에=in
참견하다 | v | meddle | act | 에=in 을=in
참고하다 | v | refer | act | 을=to
참관하다 | v | observe | perception
참다 | v | endure | act
참다 | v | hold back | act | obj:눈물,웃음,화,울음,분노,기침,하품
참다 | v | hold | act | obj:숨,소변,오줌
참다 | v | resist | act | obj:유혹,충동,욕구,호기심
참다 | v | bear it | act | obj:- vi
참다 | v | put up with | act | obj:소음,냄새,불편,불편함,더위,추위,@person,행동,모욕
참담하다 | a | miserable | quality
참답다 | a | true | quality
참되다 | a | true | quality
참배하다 | v | pay one's respects | act | 을=at 에=at
참배하다 | v | visit | act | 에=obj obj:신사,야스쿠니,야스쿠니신사 arg:신사,야스쿠니,야스쿠니신사
참석하다 | v | attend | act | 에=obj
참선하다 | v | meditate | act | vi
참수하다 | v | behead | crime
참신하다 | a | original | quality
참신하다 | a | fresh | quality | subj:소재,아이디어,인물,발상,시도,설정,인재,얼굴
참여시키다 | v | involve | act | 에=in
참여하다 | v | participate | act | vi 에=in
참작하다 | v | take _ into account | thought
참전하다 | v | fight | act | vi 에=in
참조하다 | v | refer | act | 을=to
참칭하다 | v | usurp | speech
참패하다 | v | suffer a crushing defeat | event | vi 에게=against
참하다 | a | demure | quality
참혹하다 | a | horrific | quality
참회하다 | v | repent | emotion
창간하다 | v | launch | act
창건하다 | v | found | act
창궐하다 | v | run rampant | event | vi
창단하다 | v | found | act
창당하다 | v | found | act
창당하다 | v | found a party | act | obj:-
창립하다 | v | found | act
창백하다 | a | pale | color
창설하다 | v | establish | act
창시하다 | v | found | act
창안하다 | v | invent | act
창업하다 | v | start a business | act | vi
창업하다 | v | found | act | obj:*
창작하다 | v | create | act
창제하다 | v | invent | act
창조하다 | v | create | act
창출하다 | v | create | act
창출하다 | v | generate | act | obj:수익,이익,소득,매출,수요
창피하다 | a | embarrassed | emotion | 이=about
창피하다 | a | embarrassing | quality | subj:일,경험,순간,것
찾고 있다 | v | be looking | act | 을=for
찾다 | v | find | act
찾다 | v | look | act | 을=for near:열심히,헤매다,애타다 obj:일자리,일거리,먹이,생존자,실종자
찾다 | v | visit | motion | obj:@country,@city,@building,@land,현장,이곳,고향,공원,매장,지역,빈소,관광지,축제,곳,한국,서울,부산,제주,병원,극장,영화관,가게,식당,맛집,시장,해수욕장,행사장,경기장,전시장,분향소,묘역,도서관,박물관,국회,당사,법원,경찰서,여기,홈페이지,사이트,촬영지,명소,공연장,응급실,투표소,모교 subj:관광객,방문객,손님,관람객,여행객,인파,피서객,관객,고객,시민,대통령,총리,장관,후보,의원,대표,환자,외국인,현지인,팬
찾다 | v | withdraw | act | 에서=from obj:돈,현금,예금
찾다 | v | regain | act | obj:안정,평온,활기,건강,의식,자신감,웃음,평정,기억,여유,리듬,페이스,컨디션,미소,명예,권리
찾다 | v | pick up | act | obj:짐,수하물,세탁물,소포
찾다 | v | seek | act | obj:도움,피난처,조언,위안,기회,활로,돌파구,자문,살길
찾아가다 | v | visit | motion | 에=obj 에게=obj 로=obj
찾아가다 | v | find | motion | 에=obj obj:숙소,길,자아,정체성,꿈,의미,행복,자리,사랑 near:쉽다,어렵다,헤매다
찾아가다 | v | claim | act | obj:돈,예금,보험금,당첨금,환급금,상금,물건,분실물
찾아가다 | v | regain | act | obj:안정,활기,평온
찾아내다 | v | find | act
찾아다니다 | v | look around | motion | 을=for
찾아들다 | v | come | motion | vi
찾아보다 | v | look | act | 을=for
찾아보다 | v | look _ up | act | obj:단어,뜻,정보 arg:사전,인터넷
찾아보다 | v | find | act | near:어렵다,힘들다,쉽다,흔히,어디,곳곳,거의,좀처럼
찾아보다 | v | check | act | obj:사전,자료,기록,책,인터넷
찾아보다 | v | seek out | act | obj:영화,작품,드라마,원작
찾아뵈다 | v | visit | act
찾아뵙다 | v | visit | act
찾아오다 | v | come | motion | vi subj:기회,위기,봄,겨울,여름,가을,추위,더위,변화,행운,사랑,시련,한파,장마,평화
찾아오다 | v | come to see | motion | obj:@person,나,저,그,그녀,우리
찾아오다 | v | visit | motion | obj:@place,@org
찾아지다 | v | be found | event
채굴하다 | v | mine | act
채근하다 | v | press | speech | 에게=obj comp=objto
채다 | v | snatch | act
채록하다 | v | record | act
채색하다 | v | color | act
채용되다 | v | be hired | event | 로=as 에=by
채용하다 | v | hire | act | 로=as
채용하다 | v | adopt | act | obj:방식,기술,@device,디자인,구조
채우다 | v | fill | act | 로=with
채우다 | v | satisfy | act | obj:욕심,욕구,욕망,호기심,허기
채우다 | v | fasten | act | obj:단추,벨트,자물쇠,지퍼,안전벨트
채우다 | v | meet | act | obj:정족수,요건,할당량,목표,기준,조건,글자,분량,정원,인원,시간,학점,실적
채우다 | v | complete | act | obj:임기,기간,형기
채우다 | v | put | act | 에게=on 에=on obj:수갑,족쇄,기저귀,전자발찌
채워지다 | v | be filled | event | 로=with
채점하다 | v | grade | act
채집하다 | v | collect | act
채찍질하다 | v | whip | act
채취하다 | v | collect | act | 에서=from
채택하다 | v | adopt | act | 로=as
책동하다 | v | scheme | act
책망하다 | v | reproach | speech
책임지다 | v | be responsible | state | 을=for 에=for stative
책임지다 | v | take responsibility | act | 을=for 에=for obj:-,사태,잘못,결과,사고,행동,실패,말
책정되다 | v | be set | event | 로=at
책정하다 | v | set | act | 로=at
책하다 | v | reproach | speech
챙기다 | v | take care | act | 을=of
챙기다 | v | pack | act | obj:짐,가방,@clothing,도시락,물건,소지품,장비
챙기다 | v | bring | act | obj:우산,여권,서류,지갑,물,약,카메라,준비물,수건,세면도구,칫솔,치약,샴푸,슬리퍼,귀마개,어댑터,충전기,물품,개인물품,용품,신분증,마스크,옷,겉옷,외투,간식,현금
챙기다 | v | pocket | act | obj:@money,이익,이득,차익,수수료,뇌물,@currency,돈,금품,뒷돈,보험금,보조금,수익,원,대금,배당금,수당,폭리 near:혐의,가로채다,속이다,부당,구속하다
챙기다 | v | earn | act | obj:승리,승,승점
챙기다 | v | look after | act | obj:@person,@kin,가족,건강,민생,게스트,손님
챙기다 | v | remember | thought | obj:생일,기념일
챙피하다 | a | embarrassed | emotion
처넣다 | v | throw | act | 에=into
처단하다 | v | punish | act
처량하다 | a | pitiful | quality
처리되다 | v | be passed | event | subj:법,법안,예산안,개정안,추경,추경안,안건,결의안 near:임시국회,정기국회,본회의,회기
처리하다 | v | handle | act
처리하다 | v | process | act | obj:데이터,정보,신호,주문,신청,요청,결제,자료,이미지,서류
처리하다 | v | pass | act | obj:법안,예산안,개정안,안건,동의안,법,추경,결의안,인준안,비준안,특별법,조례,조례안,탄핵안,임명동의안,예산,쟁점법안
처리하다 | v | dispose | act | 을=of obj:쓰레기,폐기물,시신,시체
처리하다 | v | treat | act | obj:하수,폐수,표면
처리하다 | v | retire | act | obj:타자
처먹다 | v | gobble | act
처박다 | v | shove | act | 에=into
처박히다 | v | be stuck | state
처방받다 | v | be prescribed | event
처방하다 | v | prescribe | act
처벌받다 | v | be punished | event | 로=for
처벌하다 | v | punish | act | 로=for
처분하다 | v | dispose | act | 을=of
처분하다 | v | sell | transfer | obj:주식,지분,주택,부동산,집,아파트,자산,재산,땅,건물,장물
처신하다 | v | behave | act | vi
처연하다 | a | sorrowful | emotion
처절하다 | a | desperate | quality
처지다 | v | sag | change | vi
처지다 | v | fall behind | change | vi arg:뒤,경쟁,하위
처지다 | v | drag | state | vi subj:영화,스토리,전개,중반,후반,후반부,드라마,이야기
처지다 | v | fall | change | vi 로=to arg:위,최하위,꼴찌
처참하다 | a | gruesome | quality
처치하다 | v | dispose | act | 을=of
처치하다 | v | treat | act | obj:상처,환자,화상
처치하다 | v | kill | act | obj:적,괴물,보스
처하다 | v | face | state | 에=obj
처하다 | v | be | state | 에=in arg:위험,곤경,상황,처지,상태,어려움
처하다 | v | sentence | act | 에=to arg:징역,사형,형,벌금,벌금형,종신형
처해지다 | v | be sentenced | event | 에=to arg:징역,벌금,사형,형
처형하다 | v | execute | act
척결하다 | v | root _ out | act
척박하다 | a | barren | quality
천거하다 | v | recommend | speech | 로=as
천대받다 | v | be despised | state | 에게=by
천대하다 | v | despise | act
천도하다 | v | move the capital | act | vi 로=to
천명하다 | v | declare | speech
천박하다 | a | vulgar | quality
천시하다 | v | look down | emotion | 을=on
천연덕스럽다 | a | nonchalant | quality
천진난만하다 | a | innocent | quality
천진스럽다 | a | innocent | quality
천진하다 | a | innocent | quality
천착하다 | v | delve | thought | 에=into 을=into
천하다 | a | lowly | quality
철거하다 | v | demolish | act
철거하다 | v | remove | act | obj:소녀상,동상,현수막,천막,간판,시설물,포스터,광고물,철책,분향소,텐트,포토존,바리케이드,조형물
철두철미하다 | a | thorough | quality
철들다 | v | grow up | change | vi
철렁거리다 | v | slosh | event | vi
철렁하다 | v | sink | emotion | vi
철모르다 | a | naive | quality
철벅거리다 | v | splash | act | vi
철벅대다 | v | splash | act | vi
철벅이다 | v | splash | act | vi
철석같다 | a | firm | quality
철수시키다 | v | withdraw | act | 에서=from
철수하다 | v | withdraw | motion | 에서=from
철썩거리다 | v | splash | event | vi
철썩이다 | v | splash | event | vi
철없다 | a | immature | quality
철저하다 | a | thorough | quality
철통같다 | a | watertight | quality
철폐하다 | v | abolish | act
철하다 | v | file | act
철학하다 | v | philosophize | thought | vi
철회하다 | v | withdraw | act
철회하다 | v | call _ off | act | obj:파업,운행중단,휴업,집회,시위
철회하다 | v | retract | speech | obj:발언,주장,논문,진술
첨가하다 | v | add | act | 에=to
첨벙거리다 | v | splash around | act | vi
첨벙대다 | v | splash around | act | vi
첨벙이다 | v | splash | act | vi
첨벙하다 | v | splash | act | vi
첨부하다 | v | attach | act | 에=to
첨삭하다 | v | correct | act
첨예하다 | a | sharp | quality
첨예화되다 | v | intensify | change | vi
청결하다 | a | clean | quality
청구되다 | v | be charged | event | 에게=to subj:요금,수수료,비용,금액,세금,원,달러,청소비
청구되다 | v | be requested | event | subj:영장,구속영장,체포영장,심판,재심,감사
청구하다 | v | claim | act | 에게=from
청구하다 | v | request | act | obj:영장,구속영장,심판,재심,공개,감사
청구하다 | v | charge | act | 에게=to obj:요금,수수료,비용,금액
청구하다 | v | bill | act | obj:요금,금액,비용
청구하다 | v | seek | act | 에게=from 에=for obj:영장,구속영장,체포영장,배상,손해배상,위자료,보상
청구하다 | v | file | act | 을=for obj:이혼,심판,재심,보석,헌법소원
청구하다 | v | petition | speech | near:주민투표,서명,감사
청량하다 | a | refreshing | quality
청렴결백하다 | a | incorruptible | quality
청렴하다 | a | incorruptible | quality
청명하다 | a | clear | quality
청빈하다 | a | poor but honest | quality
청산하다 | v | liquidate | act
청산하다 | v | pay off | act | obj:빚,부채,채무
청산하다 | v | put an end | act | 을=to obj:과거,생활,관계,잔재,적폐
청소하다 | v | clean | act
청순하다 | a | innocent | quality
청승맞다 | a | pitiful | quality
청아하다 | a | clear | quality
청약하다 | v | subscribe | act | 에=for 을=for
청원하다 | v | petition | speech | 을=for 에=obj 에게=obj
청정하다 | a | clean | quality
청청하다 | a | verdant | quality
청초하다 | a | pure | quality
청취하다 | v | listen | perception | 을=to
청취하다 | v | hear | perception | obj:의견,보고,설명,애로,진술,입장,건의,건의사항
청탁하다 | v | solicit | act | 에게=from
청하다 | v | ask | speech | 을=for 에게=obj comp=objto
청혼하다 | v | propose | act | vi 에게=to
체감하다 | v | feel | perception
체결하다 | v | sign | act
체결하다 | v | conclude | act | obj:조약,FTA,자유무역협정,동맹
체계화하다 | v | systematize | act
체납하다 | v | fail to pay | act
체념하다 | v | resign oneself | emotion | 을=to
체득하다 | v | master | thought
체류하다 | v | stay | state | vi
체벌하다 | v | punish _ physically | act
체불하다 | v | withhold | act
체크인하다 | v | check in | act | vi 에=at
체크하다 | v | check | act
체포되다 | v | be arrested | event | 로=on 에게=by
체포되다 | v | be arrested | event | 로=on 에=by arg:경찰,당국,검찰,공안,군
체포하다 | v | arrest | act | 로=on
체하다 | v | have indigestion | disease | vi
체험하다 | v | experience | act
쳐내다 | v | knock _ away | act
쳐다보다 | v | look | perception | 을=at
쳐다보다 | v | stare | perception | 을=at near:빤히,뚫어지다,멍하니,물끄러미,계속
쳐들다 | v | raise | act
쳐들어가다 | v | invade | motion | 에=obj 로=obj
쳐들어오다 | v | invade | motion | 에=obj 로=obj
쳐부수다 | v | crush | act
초과하다 | v | exceed | state
초극하다 | v | overcome | act
초대받다 | v | be invited | event | 에=to 에게=by
초대하다 | v | invite | speech | 에=to 로=to comp=objto
초딩스럽다 | a | childish | quality
초라하다 | a | shabby | quality
초라하다 | a | poor | quality | subj:성적,성적표,결과,실적
초래하다 | v | cause | act
초롱초롱하다 | a | sparkling | quality
초빙하다 | v | invite | act | 로=as
초연하다 | a | detached | quality | 에=from
초연하다 | v | premiere | act | obj:@media,작품,오페라 subj:작품,오페라,연극,곡
초월하다 | v | transcend | state
초조하다 | a | anxious | emotion
초집중하다 | v | concentrate hard | thought | 에=on
초청되다 | v | be invited | event | 에=to 로=to
초청받다 | v | be invited | event | 에=to 에게=by
초청하다 | v | invite | speech | 에=to 로=to comp=objto
초췌하다 | a | haggard | quality
초치하다 | v | summon | speech
초탈하다 | v | transcend | state | 에=obj
초토화되다 | v | be devastated | act
초토화하다 | v | devastate | act
촉구하다 | v | urge | speech | comp=objto 에=obj 에게=obj
촉구하다 | v | call | speech | 을=for 에=on 에게=on obj:@event,@abstract
촉망받다 | a | promising | quality
촉박하다 | a | tight | quality
촉발시키다 | v | trigger | act
촉발하다 | v | trigger | act
촉진하다 | v | promote | act
촉촉하다 | a | moist | quality
촉탁되다 | v | be commissioned | act
촉탁하다 | v | commission | act
촌스럽다 | a | tacky | quality
촐랑거리다 | v | act frivolously | act | vi
촘촘하다 | a | dense | quality
총결집하다 | v | bring _ together | act
총괄하다 | v | oversee | act
총동원하다 | v | mobilize | act
총망라하다 | v | cover | state | stative
총명하다 | a | intelligent | quality
총살하다 | v | execute _ by firing squad | act
총질하다 | v | open fire | act | vi 에게=on
총총거리다 | v | scurry | motion | vi
총칭하다 | v | refer collectively | speech | 을=to
총평하다 | v | conclude | speech
촬영되다 | v | be filmed | event
촬영되다 | v | be taken | event | subj:사진
촬영하다 | v | film | act
촬영하다 | v | take | act | obj:사진,엑스레이
최고치이다 | a | at a record high | state
최대화하다 | v | maximize | act
최소화하다 | v | minimize | act
최적화되다 | v | be optimized | state | 에=for
추가되다 | v | be added | event | 에=to
추가하다 | v | add | act | 에=to
추격하다 | v | chase | motion
추계하다 | v | estimate | thought | 로=at
추구하다 | v | pursue | act
추궁하다 | v | question | speech | 에게=obj
추궁하다 | v | grill | speech | 에게=obj 을=about obj:혐의,경위,의혹,여부,이유,배경,동기
추근거리다 | v | pester | act | 에게=obj
추념하다 | v | commemorate | act
추다 | v | dance | act | vi
추대하다 | v | choose | act | 로=as
추대하다 | v | name | act | 로=as arg:회장,위원장,대표,총재
추돌하다 | v | rear-end | event | 와=obj
추동하다 | v | drive | act
추락사하다 | v | fall to one's death | act | vi
추락시키다 | v | bring down | act
추락하다 | v | fall | motion | vi
추락하다 | v | crash | event | vi 에=into 로=into subj:@vehicle,헬기,비행기,전투기,드론,여객기,항공기,헬리콥터,경비행기 arg:활주로,바다
추락하다 | v | plunge | change | vi 로=to subj:지지율,주가,순위,시청률,인기,신뢰,성장률,이미지,위상,경제,점유율 arg:위,꼴찌,최하위,%
추락하다 | v | crash | event | vi 에=at arg:공항,국제공항
추레하다 | a | shabby | quality
추렴하다 | v | pool | act
추론하다 | v | infer | thought | 에서=from
추리다 | v | select | act
추리하다 | v | deduce | thought
추모하다 | v | commemorate | act
추방되다 | v | be expelled | event | 에서=from 로=to
추방하다 | v | expel | act | 에서=from 로=to
추방하다 | v | deport | act | 에서=from 로=to obj:이민자,외국인,체류자,난민
추산하다 | v | estimate | thought | 로=at
추상같다 | a | stern | quality
추수하다 | v | harvest | act
추스르다 | v | pull _ together | act
추심하다 | v | collect | act
추악하다 | a | ugly | quality
추앙받다 | v | be revered | state | 로=as
추앙하다 | v | revere | emotion | 로=as
추어올리다 | v | flatter | speech
추억하다 | v | remember | thought
추워지다 | v | get cold | change | vi
추월하다 | v | overtake | motion
추잡하다 | a | sordid | quality
추적하다 | v | track | act
추정되다 | v | be estimated | thought | stative 로=at comp=to
추정되다 | v | be believed | thought | stative comp=to 로=to_be arg:것,원인,범인,소행,용의자,시신,작품,무덤,@person,@artifact,@substance,@weapon,@surname,@given,@device,사고,자살,유해 subj:남성,여성,사람,인물,물체,시신,용의자,범인,사진,물질,영상,잔해,글,계정,유골
추정되다 | v | be estimated | thought | stative 로=at comp=to arg:명,원,달러,%,톤,건,개,@quantity,@money subj:피해,규모,피해액,재산,수,가치,비용,손실
추정하다 | v | estimate | thought | 로=at
추정하다 | v | presume | thought | 로=to_be near:범인,원인,용의자,사망하다,숨지다,소행 arg:것
추존하다 | v | honor _ posthumously | act | 로=as
추종하다 | v | follow | act
추진하다 | v | pursue | act | comp=to
추진하다 | v | push | act | 을=for obj:개혁,법안,개정,입법,도입,통합,합병,개헌,탄핵,민영화
추진하다 | v | propel | act | obj:@vehicle,로켓
추진하다 | v | promote | act | obj:협력,교류,발전,활성화,확대,개선,육성,혁신,성장,국산화,세계화
추진하다 | v | carry out | act | obj:사업,프로젝트,과제,공사,대책,계획,정책,캠페인,프로그램,조치
추진하다 | v | seek | act | comp=to obj:매각,인수,상장,인터뷰,회담,정상회담,방문,등재,유치,가입,협상,연대,제휴,수출,진출
추징하다 | v | collect | act | 에게=from
추천드리다 | v | recommend | speech | 에게=to
추천하다 | v | recommend | speech | comp=ing 로=as
추첨하다 | v | draw | act
추첨하다 | v | select _ by lottery | act | obj:명,@person
추출하다 | v | extract | act | 에서=from
추측되다 | v | be presumed | thought
추측하다 | v | guess | thought
추측하다 | v | speculate | thought | subj:학자,전문가,과학자,언론,연구자,일부,분석가,역사가
추켜들다 | v | hold _ up | act
추켜세우다 | v | praise | speech
추켜올리다 | v | praise | speech
추하다 | a | ugly | quality
추행하다 | v | molest | crime
축구하다 | v | play soccer | sport | vi
축나다 | v | be depleted | change
축내다 | v | use up | act
축복받다 | a | blessed | state
축복하다 | v | bless | act
축소하다 | v | reduce | change
축소하다 | v | downplay | speech | obj:사건,의미,의혹,심각성
축원하다 | v | pray | speech | 을=for
축이다 | v | moisten | act
축적하다 | v | accumulate | act
축조하다 | v | build | act
축축하다 | a | damp | quality
축출하다 | v | oust | act | 에서=from
축하드리다 | v | congratulate | speech | 에게=obj 을=on
축하하다 | v | celebrate | act | obj:생일,주년,오픈,개막,우승,승리,탄생,창간,창립
축하하다 | v | congratulate | speech | obj:@person
출가하다 | v | become a monk | act | vi
출가하다 | v | get married | event | vi subj:딸,누나,언니
출간하다 | v | publish | act
출감하다 | v | be released from prison | event
출강하다 | v | lecture | act | vi 에=at
출격하다 | v | go into action | motion | vi
출고하다 | v | ship | act
출국하다 | v | leave the country | motion | vi 로=for
출근하다 | v | go to work | motion | vi
출금하다 | v | withdraw | act | 에서=from
출동하다 | v | be dispatched | motion | 에=to 로=to
출동하다 | v | respond | act | vi 에=to subj:경찰,경찰관,구조대,소방관,소방대,구급대원,소방대원,해경
출두하다 | v | appear | act | vi
출렁거리다 | v | slosh | motion | vi
출렁이다 | v | sway | motion | vi
출렁이다 | v | fluctuate | change | vi subj:시장,증시,주가,환율,가격
출력하다 | v | print | act
출력하다 | v | output | act | obj:신호,값,결과,데이터,영상
출루하다 | v | reach base | act | vi
출마하다 | v | run | act | vi 에=in 로=as
출마하다 | v | run | act | vi 에=for 로=as arg:대통령,시장,의원,국회의원,지사,도지사,대표,교육감,회장,구청장
출몰하다 | v | appear | event | vi
출발하다 | v | leave | motion | 로=for 에서=obj vi
출발하다 | v | depart | motion | vi 로=for subj:@vehicle,항공편
출발하다 | v | start | event | vi 에서=from 로=as subj:@abstract,논의,사업,회사,영화,이야기,드라마
출발하다 | v | open | event | vi 로=at subj:지수,코스피,코스닥,증시,주가,환율
출범시키다 | v | launch | act
출범하다 | v | be launched | event
출범하다 | v | take office | event | vi subj:정부,정권,행정부,내각
출범하다 | v | be formed | event | subj:연정,위원회,비대위,특위,노조,신당
출산하다 | v | give birth | event | 을=to
출생하다 | v | be born | event
출석시키다 | v | summon | act
출석하다 | v | attend | act | 에=obj
출석하다 | v | appear | act | vi 에=in 로=as arg:법정,법원,재판,증인
출석하다 | v | appear | act | vi 에=before 로=as arg:검찰,경찰,지검,검찰청,국회,위원회,청문회,특검 near:조사,피의자,참고인,소환
출세하다 | v | get ahead | event | vi
출소하다 | v | be released from prison | event
출시하다 | v | release | act
출시하다 | v | launch | act | obj:상품,서비스,신제품,브랜드,모델,차,신차,앱,요금제,카드,펀드,메뉴
출연시키다 | v | cast | act | 에=in
출연하다 | v | appear | act | vi 에=in 로=as arg:영화,드라마,작품,광고,뮤직비디오,뮤지컬,연극
출연하다 | v | appear | act | vi 에=on arg:방송,프로그램,라디오,쇼,티브이,텔레비전,토크쇼,예능
출연하다 | v | contribute | transfer | obj:@money,기금,재산,사재
출연하다 | v | star | act | vi 에=in 로=as arg:주연,주인공
출원하다 | v | apply | act | 을=for
출입하다 | v | enter | motion | 에=obj
출입하다 | v | go in and out | motion | vi 에=of 을=of arg:자유롭다,자유로이,수시로
출입하다 | v | frequent | motion | 에=obj arg:술집,업소,유흥업소,도박장,카지노
출자하다 | v | invest | transfer | 에=in
출장하다 | v | play | act | vi 에=in
출전하다 | v | compete | act | vi 에=in
출전하다 | v | play | act | vi 에=in 로=as arg:경기,선발,결승전,월드컵,미드필더,공격수,수비수,골키퍼,타자,투수,교체,주전,풀타임,리그,원정,홈경기,지명타자,외야수,우익수,좌익수,유격수
출정하다 | v | go to war | motion | vi
출제하다 | v | set | act
출중하다 | a | outstanding | quality
출출하다 | a | hungry | state
출타하다 | v | go out | motion | vi
출토하다 | v | unearth | act
출퇴근하다 | v | commute | motion | vi
출판하다 | v | publish | act
출품하다 | v | submit | transfer
출하하다 | v | ship | transfer
출항하다 | v | set sail | motion | vi 을=from
출현하다 | v | appear | event | vi
춤추다 | v | dance | act | vi
춥다 | a | cold | weather
충격하다 | v | hit | act
충고하다 | v | advise | speech | 에게=obj comp=objto
충당되다 | v | be covered | event | 로=by
충당하다 | v | cover | act
충돌시키다 | v | crash | act | 에=into
충돌하다 | v | collide | event | vi 에=with 와=with
충돌하다 | v | clash | event | vi subj:의견,시위대,경찰,군,군대,세력,양측,여야,노사,정당,의원,양국,남북,주민,팬 arg:경찰,시위대
충돌하다 | v | conflict | state | vi subj:@abstract
충돌하다 | v | crash | motion | vi 에=into arg:벽,나무,건물,표면,달,지구,산,지면,가드레일,전봇대,가로수,교각,아파트,빌딩,암초
충만하다 | a | full | state | 로=of 이=of
충분하다 | a | enough | quality | comp=to 에=for 에게=for
충분하다 | a | sufficient | quality | 에=for subj:증거,근거,자금,조건,설명,검토,논의,협의,보상,수면,휴식,정보,시간적
충분하다 | a | big enough | quality | comp=to 에=for subj:숙소,방,집,침대
충분하다 | a | adequate | quality | comp=to subj:곳,크기,시설
충성스럽다 | a | loyal | quality
충성하다 | a | loyal | quality | 에=to
충실하다 | a | faithful | quality | 에=to
충실하다 | a | substantial | quality | subj:내용,자료
충실하다 | a | devoted | quality | 에=to arg:일,가정,가족,업무,학업,본업,역할,임무,연기
충실하다 | a | true | quality | 에=to arg:기본,목적,원칙,본능,감정,장르,자신
충언하다 | v | give honest advice | speech | vi
충원하다 | v | recruit | act
충일하다 | a | overflowing | state
충전하다 | v | charge | act
충족시키다 | v | meet | act
충족시키다 | v | satisfy | act | obj:욕구,욕망,호기심,@person
충족하다 | v | meet | act
충족하다 | v | satisfy | act | obj:욕구,욕망,호기심
충직하다 | a | faithful | quality
충천하다 | v | soar | change | vi
충충하다 | a | murky | quality
충혈되다 | a | bloodshot | state
취급하다 | v | treat | act | 로=as
취급하다 | v | handle | act | obj:상품,물품,제품,화물,물질,업무,정보,품목
취급하다 | v | carry | act | obj:브랜드,메뉴,주류,와인,식품 subj:가게,매장,마트,편의점
취득하다 | v | acquire | act
취득하다 | v | earn | act | obj:학위,자격증,학점,박사,석사
취득하다 | v | obtain | act | obj:면허,자격,비자,허가,특허
취사선택하다 | v | select | act
취사하다 | v | cook | act | vi
취소하다 | v | cancel | act
취소하다 | v | revoke | act | obj:면허,허가,자격,비자,등록,승인,지정,인가,처분,인증,선정,학위,합격,입학,결정
취소하다 | v | take back | speech | obj:말,발언
취소하다 | v | retract | speech | obj:발언,공소,고소,주장
취약하다 | a | vulnerable | quality | 에=to
취업시키다 | v | get _ a job | act | 에=at
취업하다 | v | get a job | act | vi 에=at 로=as
취임하다 | v | take office | event | vi 로=as 에=as
취입하다 | v | record | act
취재하다 | v | cover | act
취재하다 | v | interview | speech | obj:@person
취조하다 | v | interrogate | act
취직시키다 | v | get _ a job | act | 에=at
취직하다 | v | get a job | act | vi 에=at 로=as
취침하다 | v | go to bed | act | vi
취하다 | v | take | act | obj:*
취하다 | v | get drunk | change | vi 에=on arg:술,@drink
취하다 | v | adopt | act | obj:정책,방식,전략,형식,태도,방법
취하다 | v | get | act | obj:수면,숙면,휴식
취하다 | v | strike | act | obj:포즈
취하다 | v | make | act | obj:연락,제스처,이익
취하다 | a | drunk | state | 에=on subj:@person,나,저,그,너,톰,승객,손님,남성,남자,운전자,상태,채 arg:잔뜩,만취,많이,완전히
취하다 | v | be captivated | emotion | 에=by arg:매력,분위기,아름다움,향기,음악,경치,풍경,화려함,독특함,감동,승리,기쁨,행복,감성,영상,영상미,야경,향,사랑,권력,성공
취하하다 | v | drop | act
취학하다 | v | start school | act | vi
취합하다 | v | compile | act
취항하다 | v | begin service | event | vi 에=to
측량하다 | v | survey | act
측은하다 | a | pitiful | quality
측정하다 | v | measure | act
치고받다 | v | trade blows | act | vi
치근대다 | v | pester | act | 에게=obj
치다 | v | hit | act | obj:홈런,안타,공,홈런포,타,적시타,땅볼,머리,어깨,등,뺨,얼굴,벽,@person,@body
치다 | v | play | act | obj:@instrument,@sport,테니스,골프,당구,탁구,배드민턴,화투,카드,볼링,장난
치다 | v | take | act | obj:시험
치다 | v | pitch | act | obj:텐트,천막
치다 | v | put up | act | obj:울타리,바리케이드,철조망,담,그물,장막,모기장
치다 | v | draw | act | obj:커튼,줄,선,동그라미
치다 | v | ring | act | obj:종
치다 | v | beat | act | obj:북,가슴,징
치다 | v | type | act | obj:타자,글자,비밀번호,문자,검색어
치다 | v | strike | event | subj:번개,벼락
치다 | v | crash | event | subj:파도,천둥
치다 | v | rage | event | vi subj:눈보라,폭풍,비바람,폭풍우
치다 | v | add | act | 에=to obj:소금,후추,양념,간장,식초
치다 | v | spray | act | obj:농약,약
치다 | v | raise | act | obj:양,가축,소,돼지,누에,벌
치다 | v | attack | act | obj:적,@country,적군
치다 | v | spin | act | obj:거미줄
치다 | v | shoot | act | obj:언더파
치다 | v | tell | speech | obj:거짓말,구라,뻥,드립
치다 | v | give | act | obj:기립박수
치다 | v | count | thought | 로=as arg:값,셈,최고,으뜸
치닫다 | v | head | motion | vi 로=toward 에=toward
치닫다 | v | race | motion | vi 로=up arg:언덕,산,계단
치닫다 | v | escalate | change | vi 로=into subj:갈등,대립,사태,싸움,분쟁,논란
치달리다 | v | rush | motion | vi
치대다 | v | knead | act
치뜨다 | v | raise | act
치러지다 | v | be held | event
치렁치렁하다 | a | long and flowing | quality
치료받다 | v | be treated | event | 을=for 로=for
치료하다 | v | treat | act
치루다 | v | hold | act
치루다 | v | pay | transfer | obj:@money,대가,값
치르다 | v | hold | act
치르다 | v | pay | transfer | obj:@money,대가,값,비용,희생,잔금,몸값,벌금,죗값
치르다 | v | take | act | obj:시험,수능,테스트
치르다 | v | play | act | obj:@sport,경기,결승전,평가전,데뷔전,시즌,전,친선경기,예선,본선,원정,홈경기,맞대결,대결,라운드,리그,개막전
치르다 | v | fight | act | obj:전쟁,전투
치르다 | v | go through | act | obj:곤욕,홍역,고생,일
치르다 | v | make | act | obj:데뷔전,데뷔,신고식
치밀다 | v | well up | emotion | vi
치밀하다 | a | meticulous | quality
치밀하다 | a | dense | quality | subj:조직,구조,뼈
치밀하다 | a | well-crafted | quality | subj:구성,스토리,각본,시나리오,전개,플롯,연출
치받다 | v | butt | act
치받치다 | v | surge up | event | vi
치부하다 | v | dismiss | thought | 로=as
치사스럽다 | a | petty | quality
치사하다 | a | petty | quality
치사하다 | a | mean | quality | subj:@person,너
치솟다 | v | soar | change | vi 로=to
치솟다 | v | shoot up | motion | vi subj:불길,연기,불꽃,화염
치어다보다 | v | look up | perception | 을=at
치열하다 | a | fierce | quality
치우다 | v | clear _ away | act
치우다 | v | clean up | act | obj:방,집,쓰레기
치우다 | v | remove | act | obj:현수막,천막,간판,장애물,물건,짐,@artifact,@vehicle
치우치다 | v | lean | state | vi 에=toward 로=toward
치유하다 | v | heal | act
치이다 | v | be hit | event | 에=by
치이다 | v | be overwhelmed | state | 에=by 에게=by arg:일,업무,사람,일상
치장하다 | v | decorate | act | 로=with
치졸하다 | a | petty | quality
치중하다 | v | focus | act | vi 에=on
치켜들다 | v | raise | act
치켜뜨다 | v | raise | act
치켜세우다 | v | praise | speech | 로=as
치켜올리다 | v | raise | act
치키다 | v | pull up | act
치하하다 | v | commend | speech
치환하다 | v | replace | act | 로=with
칙칙하다 | a | drab | quality
친근하다 | a | friendly | quality
친밀하다 | a | close | quality | 와=to
친숙하다 | a | familiar | quality | 에=with 에게=to
친애하다 | a | dear | quality
친절하다 | a | kind | quality | 에게=to
친절하다 | a | friendly | quality | 에게=to subj:직원,서비스,주인,종업원,주민,현지인,호스트,사장,사장님,주인장,집주인,스태프,아주머니,아저씨,기사,가이드,알바,점원,여직원,분,응대,미소
친절하다 | a | helpful | quality | subj:설명,안내,답변,답장,상담
친하다 | a | close | quality | 와=to
친해지다 | v | become close | change | vi 와=to
칠하다 | v | paint | act | 에=on
침공하다 | v | invade | act | 에=obj
침략하다 | v | invade | act | 에=obj
침몰시키다 | v | sink | act
침몰하다 | v | sink | event | vi
침묵하다 | v | remain silent | act | vi 에=on
침범하다 | v | invade | act | 에=obj
침수하다 | v | flood | event
침식하다 | v | erode | change
침울하다 | a | gloomy | emotion
침입하다 | v | invade | act | 에=obj
침입하다 | v | break | crime | 을=into 에=into arg:@building,시스템,집,건물,네트워크,컴퓨터,서버,주택,사무실,가게,전산망 obj:@building
침입하다 | v | break in | crime | vi near:훔치다,절도,자물쇠,창문,부수다,금품
침잠하다 | v | sink | change | vi 에=into
침전하다 | v | precipitate | event | vi
침착하다 | a | calm | quality
침체하다 | v | stagnate | state | vi
침침하다 | a | dim | quality
침통하다 | a | somber | emotion
침투하다 | v | penetrate | motion | 에=obj 로=obj
침투하다 | v | infiltrate | motion | 에=obj 로=obj subj:@agent
침해하다 | v | violate | crime
침해하다 | v | infringe | crime | obj:저작권,특허,상표권,특허권
칩거하다 | v | live in seclusion | state | vi
칭송하다 | v | praise | speech | 로=as
칭얼거리다 | v | whine | speech | vi
칭찬하다 | v | praise | speech
칭하다 | v | call | speech | 로=obj
