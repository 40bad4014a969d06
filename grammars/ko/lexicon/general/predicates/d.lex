다가가다 | v | approach | motion | 에=obj 에게=obj 로=obj
다가들다 | v | draw near | motion | vi
다가서다 | v | approach | motion | 에=obj 에게=obj
다가앉다 | v | sit closer | motion | vi
다가오다 | v | approach | motion | 에=obj 에게=obj vi subj:@time,@event
다가오다 | v | come across | state | vi 에게=to arg:놀랍다,새롭다,낯설다,신선하다,특별하다,친근하다,충격,감동,현실적,크다,무겁다,깊다,생생하다,절실하다,매력,매력적,의미,부담,느낌,공포,아프다,슬프다,가깝다
다감하다 | a | sensitive | quality
다그치다 | v | press | speech
다급하다 | a | urgent | quality
다난하다 | a | full of troubles | quality
다녀가다 | v | visit | motion | 을=obj 에=obj
다녀오다 | v | visit | motion | 에=obj 로=obj
다녀오다 | v | go | motion | 을=on 로=to 에=to obj:여행,출장,휴가,소풍,신혼여행,선교,연수,견학,수학여행,해외여행,산책,순방,답사
다녀오다 | v | go | motion | vi 을=to 에=to obj:화장실,학교,병원,군대,시장,마트,교회,회사 arg:화장실,학교,병원,군대,시장,마트,교회,회사
다니다 | v | go | motion | 을=to vi 에=to
다니다 | v | attend | act | 에=obj arg:학교,대학,대학교,고등학교,중학교,초등학교,대학원,학원,유치원,교회,성당,어린이집,여고,고교,여대,로스쿨,의대 obj:학교,대학,대학교,고등학교,중학교,초등학교,대학원,학원,유치원,교회,성당,어린이집,여고,고교,여대,로스쿨,의대,연세대,서울대,고려대
다니다 | v | work | act | 에=at 을=at arg:회사,직장,은행,공장,대기업,중소기업,기업,공기업,업체,증권사 obj:회사,직장,은행,공장,대기업,중소기업,기업,공기업,업체,증권사
다니다 | v | run | motion | vi subj:버스,기차,열차,지하철,전차,배
다니다 | v | travel | motion | 을=around obj:@region,전국,세계,@country,유럽,곳곳,여기저기
다니다 | v | get around | motion | vi arg:도보,도보로,지하철,버스,트램,택시,대중교통,여기저기,자전거 near:편하다,편리하다,위치,관광지
다니다 | v | stay | state | 을=at subj:에어비앤비,숙소,호텔,호스텔
다다르다 | v | reach | motion | 에=obj
다독거리다 | v | comfort | act
다독이다 | v | comfort | act
다듬다 | v | trim | act
다듬다 | v | refine | act | obj:@info,@idea,문장,기술,작품,영화,시나리오,연출,스토리,글,실력,정책,법안,원고,연기
다듬질하다 | v | trim | act
다디달다 | a | very sweet | quality
다루다 | v | deal | act | 을=with
다루다 | v | handle | act | obj:@concrete,기계,도구,데이터
다루다 | v | cover | act | obj:주제,내용,뉴스,소식,분야,역사,사건,이야기,문제점 subj:@text,@media,언론
다루다 | v | treat | act | 로=as obj:@person
다루다 | v | play | act | obj:@instrument,악기
다루어지다 | v | be covered | event | 로=as
다뤄지다 | v | be covered | event
다르다 | a | different | quality | 와=from
다름없다 | a | no different | quality | 와=from
다리다 | v | iron | act
다림질하다 | v | iron | act
다물다 | v | shut | act
다복하다 | a | blessed | quality
다부지다 | a | sturdy | quality
다분하다 | a | considerable | quantity
다사다난하다 | a | eventful | quality
다산하다 | v | bear many children | act | vi
다소곳하다 | a | demure | quality
다스리다 | v | rule | act
다스리다 | v | control | act | obj:@emotion,마음,화,병
다습하다 | a | humid | quality
다시다 | v | smack | act
다양하다 | a | various | quality
다양하다 | a | diverse | quality | subj:문화,인종,사회,배경,생태계,종류,인구,민족
다양하다 | v | vary | state | vi stative subj:추정치,가격,크기,길이,기간,비용,요금,정도,범위
다양화하다 | v | diversify | change
다운되다 | v | go down | event | vi
다운되다 | v | crash | event | vi subj:컴퓨터,프로그램,앱,노트북
다운로드하다 | v | download | transfer | 에서=from
다운시키다 | v | take _ down | act
다운하다 | v | download | transfer | 에서=from
다음가다 | v | come second | state | vi 에=to
다이내믹하다 | a | dynamic | quality
다이빙하다 | v | dive | motion | vi 에=into 로=into
다잡다 | v | steady | act
다재다능하다 | a | versatile | quality
다정다감하다 | a | warmhearted | quality
다정스럽다 | a | affectionate | quality
다정하다 | a | affectionate | quality | 에게=to
다지다 | v | strengthen | change
다지다 | v | mince | act | obj:@food,마늘,고기,양파
다지다 | v | lay | act | obj:기반,기초,토대,기틀
다짐하다 | v | vow | speech | comp=to
다채롭다 | a | diverse | quality
다치다 | v | be injured | event | 에=by
다치다 | v | hurt | event | obj:*
다치다 | v | injure | event | obj:@body,다리,팔,머리,허리,무릎,발목,어깨,손,목
다투다 | v | argue | speech | vi
다투다 | v | compete | act | 을=for obj:우승,선두,위,자리,패권,순위
다투다 | v | contest | act | obj:혐의,효력,여부,사실관계
다하다 | v | fulfill | act | obj:책임,의무,역할,소임,사명,책무
다하다 | v | do | act | obj:최선,본분,도리
다하다 | v | use all | act | obj:힘,전력,정성
다하다 | v | run out | change | vi subj:수명,힘,운,기력,목숨,배터리
다하다 | v | make | act | obj:노력
다행스럽다 | a | fortunate | quality
다행하다 | a | fortunate | quality
닥쳐오다 | v | approach | event | vi
닥치다 | v | hit | event | 에=obj 에게=obj
닥치다 | v | shut | act | obj:입
닦다 | v | wipe | act | 로=with
닦다 | v | brush | act | obj:이,이빨,치아
닦다 | v | polish | act | obj:구두,신발
닦다 | v | lay | act | obj:기반,기초,토대,터
닦다 | v | pave | act | obj:길,도로
닦다 | v | cultivate | act | obj:도,학문,마음,기술,실력
닦달하다 | v | badger | speech
닦아세우다 | v | berate | speech
닦이다 | v | be cleaned | event
단결하다 | v | unite | act | vi
단교하다 | v | sever diplomatic ties | act | vi
단념하다 | v | give _ up | thought | comp=ing
단단하다 | a | hard | quality
단단하다 | a | solid | quality | subj:기반,@abstract
단란하다 | a | happy | quality
단련하다 | v | train | act
단명하다 | a | short-lived | quality
단백하다 | a | light | quality
단산하다 | v | stop having children | act | vi
단속하다 | v | crack down | act | 을=on
단순하다 | a | simple | quality
단순화하다 | v | simplify | change
단아하다 | a | elegant | quality
단언하다 | v | assert | speech
단일하다 | a | single | quality
단일화하다 | v | unify | change
단장하다 | v | decorate | act
단절하다 | v | sever | act
단정하다 | a | neat | quality
단정하다 | v | conclude | thought | obj:* near:어렵다,없다,이르다,섣불리,원인
단조롭다 | a | monotonous | quality
단죄하다 | v | condemn | act
단축하다 | v | shorten | change | 로=to
단출하다 | a | simple | quality
단합하다 | v | unite | act | vi
단행하다 | v | carry out | act
단호하다 | a | firm | quality
닫다 | v | close | act
닫아걸다 | v | lock | act
닫히다 | v | close | change | vi
달가워하다 | v | welcome | emotion | stative
달갑다 | a | welcome | quality
달관하다 | v | rise above | thought | 에=obj
달구다 | v | heat | act
달구다 | v | heat up | act | obj:인터넷,온라인,정국,여름,분위기,무대,극장가,SNS,경기장,국회,국정감사,증시,시장
달그락거리다 | v | clatter | event | vi
달다 | v | attach | act | 에=to
달다 | a | sweet | quality | subj:@food,맛,것,음식 near:맛,설탕,먹다,맛있다,짜다,너무
달다 | v | hang | act | 에=on obj:국기,태극기,간판,커튼,등,현수막,깃발
달다 | v | post | act | 에=on obj:댓글,답글,악플
달다 | v | install | act | obj:@device,에어컨,카메라
달다 | v | weigh | act | obj:무게,몸무게 arg:저울
달다 | v | wear | act | 에=on obj:배지,리본,이름표,훈장,번,등번호,완장,명찰,유니폼,계급장
달다 | v | add | act | 에=to obj:조건,주석,제목,단서,자막,전제,의견,설명,해시태그,태그,토,이유,사족
달달거리다 | v | rattle | event | vi
달달대다 | v | rattle | event | vi
달달하다 | a | sweet | quality
달라붙다 | v | stick | event | vi 에=to
달라지다 | v | change | change | vi
달래다 | v | soothe | act
달래다 | v | ease | act | obj:아쉬움,외로움,슬픔,그리움,허기,불안,불만,향수,무료함,아픔
달려가다 | v | run | motion | vi
달려들다 | v | rush | motion | vi 에=at 에게=at
달려들다 | v | throw oneself | act | vi 에=into arg:일,사업,작업,연구
달려오다 | v | come running | motion | vi
달리기하다 | v | run | motion | vi
달리다 | v | run | motion | 을=along vi
달리다 | v | depend | state | vi stative 에=on 에게=on subj:성패,미래,운명,성공,결과,여부,승패,생존 arg:노력,선택,여부,의지,결정,마음,능력
달리다 | v | be attached | state | 에=to subj:@tool,@device,바퀴,손잡이,단추,날개,꼬리,모자,주머니,판,카메라,엔진,센서,렌즈,끈,뚜껑,버튼,지퍼,뿔,잎
달리다 | v | hang | state | vi 에=from subj:열매,사과,등,종 arg:천장,나무,가지
달리다 | v | be posted | event | 에=on subj:댓글,악플,답글,답변
달리다 | v | travel | motion | 을=along subj:@vehicle
달리다 | v | run short | state | vi subj:힘,일손,공급,체력,자금
달리다 | v | hold | state | obj:위,선두,단독선두
달리하다 | v | differ | state | 을=in 와=from stative
달성하다 | v | achieve | act
달싹거리다 | v | move _ slightly | act
달싹이다 | v | move _ slightly | act
달아나다 | v | flee | motion | vi 로=to
달아나다 | v | pull ahead | change | vi 로=to near:홈런,적시타,득점,추가골,리드
달아오르다 | v | heat up | change | vi
달아오르다 | v | flush | change | vi subj:얼굴,뺨,볼
달음질치다 | v | dash | motion | vi
달음질하다 | v | run | motion | vi
달이다 | v | boil _ down | act
달착지근하다 | a | sweetish | quality
달콤하다 | a | sweet | quality
달하다 | v | reach | state | 에=obj stative
닮다 | v | resemble | state | 와=obj stative
닳다 | v | wear out | change | vi
담그다 | v | soak | act | 에=in
담그다 | v | make | act | obj:김치,술,장,된장,간장,고추장,젓갈
담그다 | v | dip | act | 에=in obj:발,손
담금질하다 | v | temper | act
담기다 | v | be contained | state | 에=in
담기다 | v | be captured | state | 에=in subj:모습,장면,얼굴,풍경,순간,불빛,목소리 arg:사진,영상,동영상,카메라,CCTV,화면,블랙박스
담기다 | v | be included | state | 에=in stative subj:방안,조항,계획,대책,내용,정책,규정,문구,예산 arg:개정안,법안,합의문,계획,대책,예산안,보고서,성명,결의안,앨범
담다 | v | contain | state | stative obj:@info,@idea,내용,의미,뜻,메시지,이야기,방안,조항,계획,대책,정보,요구,주장,비판,규정,개선안,가사
담다 | v | put | transfer | 에=in arg:@artifact,그릇,접시,봉투,가방,상자,장바구니 obj:@concrete
담다 | v | capture | act | obj:모습,장면,풍경,순간,삶,인생,일상,과정,현실,역사,세계,아름다움,감성,여정,시대,목소리 arg:카메라,사진,영상,화면
담다 | v | express | act | obj:마음,@emotion,진심,정성
담다 | v | tell | speech | obj:이야기,사연,일대기
담담하다 | a | calm | quality
담당하다 | v | be in charge | act | 을=of stative
담당하다 | v | play | act | obj:역할
담당하다 | v | handle | act | obj:사건,업무,수사,재판,민원,실무
담대하다 | a | bold | quality
담백하다 | a | light | quality
담보하다 | v | guarantee | act
담소하다 | v | chat | speech | vi
담아내다 | v | capture | act
담합하다 | v | collude | crime | vi
답답하다 | a | frustrating | emotion
답답하다 | a | frustrated | emotion | subj:나,저,마음,@person,가슴,속
답답하다 | a | stuffy | quality | subj:@building,공기,방,실내,숙소,코
답답하다 | a | frustrating | quality | subj:상황,현실,경기,일
답례하다 | v | reciprocate | act | vi
답배하다 | v | bow in return | act | vi
답변하다 | v | answer | speech | 에=obj
답사하다 | v | explore | act
답습하다 | v | follow | act
답장하다 | v | reply | speech | vi 에=to
답하다 | v | answer | speech | 에=obj
당기다 | v | pull | act
당기다 | v | move _ up | act | obj:날짜,일정,시간
당기다 | v | whet | act | obj:입맛,구미
당당하다 | a | confident | quality | 에게=with
당도하다 | v | arrive | motion | vi 에=at
당돌하다 | a | bold | quality
당면하다 | v | face | state | 에=obj
당부드리다 | v | ask | speech | 을=for 에게=obj
당부하다 | v | urge | speech | 에게=obj comp=objto
당부하다 | v | call | speech | 을=for 에게=from obj:신고,주의,협조,관심,참여,노력,자제,협력,지원,이해,동참,관리,대비,준수,착용,안전,만전,역할,성원,대응,예방,배려,단합
당선되다 | v | be elected | event | 에=obj 로=obj
당선시키다 | v | get _ elected | act
당선하다 | v | be elected | event | 에=to 로=obj
당연시하다 | v | take _ for granted | thought
당연하다 | a | natural | quality
당차다 | a | spirited | quality
당첨되다 | v | win | event | 에=obj
당첨하다 | v | win | event | 에=obj
당하다 | v | suffer | event | 에게=from
당하다 | v | have | event | obj:사고,교통사고
당하다 | v | be beaten | event | 에게=by arg:상대,적,팀
당하다 | v | be subjected | event | 을=to 에게=by obj:폭행,학대,폭력,학교폭력,고문,차별,괴롭힘,행위,성희롱,갑질,폭언,수모,압수수색,제재,영업정지,징계,불이익
당하다 | v | go through | event | obj:일
당혹스럽다 | a | perplexed | emotion
당혹하다 | a | perplexed | emotion
당황스럽다 | a | embarrassing | emotion
당황시키다 | v | embarrass | emotion
당황하다 | a | flustered | emotion | 에=by
당황하다 | v | panic | emotion | vi near:말다,침착하다,화재,지진,위급,사고,비상
당황해하다 | a | embarrassed | emotion
닿다 | v | touch | event | 에=obj 와=obj
닿다 | v | reach | motion | 에=obj 에게=obj arg:@place,목적지,항구 subj:손길,연락,힘,배
대견스럽다 | a | admirable | quality
대견하다 | a | proud | emotion | 이=of
대결하다 | v | face | act | 와=obj
대기시키다 | v | keep _ on standby | act
대기하다 | v | wait | act | vi
대길하다 | a | very auspicious | quality
대꾸하다 | v | reply | speech | vi 에=to
대다 | v | put | act | 에=to
대다 | v | park | act | obj:차,자동차,@vehicle
대다 | v | give | speech | obj:이유,이름,증거,근거
대다 | v | make | speech | obj:핑계,구실
대다 | v | provide | transfer | obj:@money,돈,학비,자금,물,비용
대단하다 | a | amazing | quality
대단하다 | a | great | quality | subj:성공,업적,인기,노력,관심,용기,영광,찬사,격찬,일
대담하다 | a | bold | quality
대답하다 | v | answer | speech | 에=obj 에게=obj
대동소이하다 | a | much the same | quality | 와=as
대동하다 | v | be accompanied | act | 을=by
대두하다 | v | emerge | event | vi 로=as
대들다 | v | defy | act | 에게=obj 에=obj
대등하다 | a | equal | quality | 와=to
대령하다 | v | present | transfer
대롱거리다 | v | dangle | state | vi
대리하다 | v | represent | act
대립하다 | v | clash | act | vi
대립하다 | v | be at odds | state | 와=with subj:여야,양측
대면하다 | v | face | act | 와=obj
대문짝만하다 | a | huge | size
대물리다 | v | hand _ down | transfer
대범하다 | a | bold | quality
대변하다 | v | represent | act
대변하다 | v | speak | speech | 을=for obj:@agent,국민,약자,서민
대별하다 | v | divide _ broadly | thought | 로=into
대보다 | v | compare | act
대비하다 | v | prepare | act | 에=for 을=for
대비하다 | v | contrast | thought | 와=with near:비교,색,명암
대서특필되다 | v | make headlines | event | vi
대서특필하다 | v | headline | speech
대성하다 | v | achieve great success | act | vi
대수롭다 | a | important | quality
대신하다 | v | replace | act | 로=with
대여하다 | v | rent | transfer
대여하다 | v | lend | transfer | 에게=to near:무료,무상,도서관
대우하다 | v | treat | act | 로=as
대응하다 | v | respond | act | vi 에=to 에게=to
대응하다 | v | correspond | state | vi stative 에=to 와=to subj:값,원소,점,단어,함수
대입하다 | v | substitute | act | 에=into
대적하다 | v | fight | act | 에=obj 에게=obj
대절하다 | v | charter | transfer
대접받다 | v | be treated | event | 을=to
대접하다 | v | treat | act | 에게=obj 을=to
대조하다 | v | compare | thought
대중화하다 | v | popularize | change
대차다 | a | bold | quality
대처하다 | v | deal | act | vi 에=with 에게=with
대처하다 | v | respond | act | vi 에=to arg:신속하다,신속히,빠르다,적극,단호하다,강력하다,엄정하다,적절하다,침착하다,적극적
대체하다 | v | replace | act | 로=with
대출받다 | v | borrow | transfer | 에서=from
대출하다 | v | lend | transfer
대출하다 | v | borrow | transfer | 에서=from obj:책,도서 subj:@person,고객,소비자,학생 arg:은행,도서관
대취하다 | v | get dead drunk | change | vi
대치하다 | v | face off | act | vi
대치하다 | v | replace | act | 로=with obj:*
대통하다 | v | go very well | event | vi
대파하다 | v | crush | act
대패하다 | v | suffer a crushing defeat | event | vi
대표하다 | v | represent | state | stative
대피시키다 | v | evacuate | act | 로=to 에서=from
대피하다 | v | evacuate | motion | vi 로=to
대필하다 | v | ghostwrite | act
대하다 | v | treat | act | 에게=obj
대하다 | v | face | act | obj:얼굴,현실,죽음
대항하다 | v | fight | act | vi 에=against 에게=against
대행하다 | v | handle | act
대화하다 | v | talk | speech | vi 와=with
댕기다 | v | light | act
더듬거리다 | v | stammer | speech | vi
더듬다 | v | grope | act
더듬다 | v | stammer | speech | obj:말
더듬다 | v | retrace | thought | obj:기억,역사,흔적
더디다 | a | slow | quality
더러워지다 | v | get dirty | change | vi
더럽다 | a | dirty | quality
더럽히다 | v | dirty | act
더부룩하다 | a | bloated | state
더불다 | v | be together | state | vi
더빙하다 | v | dub | act | 로=into
더없다 | a | supreme | quality
더워지다 | v | get hot | change | vi
더하다 | v | add | act | 에=to
더하다 | a | worse | quality | subj:고통,추위,더위,통증,증상
더해지다 | v | be added | event | 에=to
덕스럽다 | a | virtuous | quality
던져두다 | v | put _ aside | act
던지다 | v | throw | transfer | 에게=at
던지다 | v | ask | speech | 에게=obj obj:질문,물음
던지다 | v | cast | act | 에게=for obj:표,시선,그림자,찬성표,반대표
던지다 | v | raise | speech | obj:의문,화두,문제,의혹,의문점,과제,이슈
던지다 | v | make | speech | obj:농담
던지다 | v | pitch | act | obj:이닝,회
던지다 | v | send | transfer | 에게=to 에=to obj:메시지,경고,추파
던지다 | v | submit | act | obj:사표,출사표
덜그럭대다 | v | clatter | event | vi
덜그럭하다 | v | clatter | event | vi
덜다 | v | ease | change
덜다 | v | save | change | obj:수고,시간,비용,일손
덜다 | v | take | transfer | obj:@food
덜덜거리다 | v | rattle | event | vi
덜되다 | a | half-baked | quality
덜떨어지다 | a | dim-witted | quality
덜렁거리다 | v | dangle | state | vi
덜렁이다 | v | dangle | event | vi
덜커덕대다 | v | rattle | event | vi
덜커덩거리다 | v | rattle | event | vi
덜커덩하다 | v | jolt | event | vi
덜컥거리다 | v | rattle | event | vi
덜컥이다 | v | rattle | event | vi
덜컹거리다 | v | rattle | event | vi
덜컹이다 | v | rattle | event | vi
덜하다 | a | less intense | quality
덤덤하다 | a | calm | quality
덤벙거리다 | v | act carelessly | act | vi
덤벙대다 | v | act carelessly | act | vi
덤벼들다 | v | lunge | act | vi 에=at 에게=at
덤비다 | v | attack | act | 에=obj 에게=obj
덥다 | a | hot | weather
덥수룩하다 | a | shaggy | quality
덥치다 | v | hit | event
덥히다 | v | warm | act
덧나다 | v | get worse | change | vi
덧나다 | v | get infected | change | vi subj:상처
덧대다 | v | add | act | 에=to
덧바르다 | v | reapply | act
덧보태다 | v | add | act | 에=to
덧붙다 | v | be added | event | vi 에=to
덧붙이다 | v | add | speech | 에=to
덧쓰다 | v | put _ on top | act
덧씌우다 | v | overlay | act | 에=on
덧없다 | a | fleeting | quality
덧입다 | v | put _ on top | act
덧칠하다 | v | paint over | act | 에=obj
덩그렇다 | a | lonely | quality
덩달다 | v | follow suit | act | vi
덩실거리다 | v | dance joyfully | act | vi
덩실하다 | a | imposing | quality
덩어리지다 | v | form lumps | change | vi
덮다 | v | cover | act | 로=with
덮다 | v | close | act | obj:책,뚜껑,노트북
덮다 | v | cover _ up | act | obj:사건,잘못,진실,비리,의혹,문제,치부,허물,단점,실수,과거,죄
덮다 | v | put _ on | act | obj:이불,담요
덮어놓다 | v | cover | act
덮어쓰다 | v | overwrite | act
덮어씌우다 | v | pin | act | 에게=on
덮이다 | v | be covered | state | 로=with 에=with
덮치다 | v | hit | event
덮히다 | v | be covered | state | 로=with 에=with
데다 | v | burn | event | 에=on
데데하다 | a | worthless | quality
데려가다 | v | take | motion
데려오다 | v | bring | motion
데리다 | v | take | motion
데모하다 | v | demonstrate | act | vi
데뷔하다 | v | debut | event | vi 로=as
데우다 | v | heat | act
데이트하다 | v | date | act | 와=obj
데치다 | v | blanch | act
도굴하다 | v | loot | crime
도금하다 | v | plate | act
도난당하다 | v | be stolen | crime
도난하다 | v | steal | crime
도닥거리다 | v | pat | act
도닥대다 | v | pat | act
도닥이다 | v | pat | act
도달시키다 | v | bring | act | 에=to
도달하다 | v | reach | motion | 에=obj 에게=obj
도도하다 | a | haughty | quality
도둑맞다 | v | have _ stolen | event
도둑질하다 | v | steal | crime
도드라지다 | v | stand out | state | vi
도란거리다 | v | chat softly | speech | vi
도래하다 | v | arrive | event | vi
도려내다 | v | cut _ out | act
도리다 | v | cut _ out | act
도리질하다 | v | shake one's head | act | vi
도망가다 | v | run away | motion | vi 에게=from
도망치다 | v | run away | motion | vi
도망하다 | v | flee | motion | vi
도맡다 | v | take charge | act | 을=of
도모하다 | v | promote | act
도모하다 | v | seek | act | obj:발전,이익,변화,재기,극대화,성장,생존,해결,반전
도발하다 | v | provoke | act
도배하다 | v | plaster | act | 로=with
도배하다 | v | wallpaper | act | obj:방,집,거실,안방
도사리다 | v | lurk | state | vi
도산하다 | v | go bankrupt | event | vi
도살하다 | v | slaughter | act
도시화하다 | v | urbanize | change
도식화하다 | v | schematize | act
도야하다 | v | cultivate | act
도약하다 | v | leap | change | vi 로=into
도열하다 | v | line up | act | vi
도와주다 | v | help | act | 에게=obj comp=objto
도외시하다 | v | ignore | act
도용하다 | v | steal | crime
도움받다 | v | get help | event | vi 에게=from
도입하다 | v | introduce | act | 에=in
도입하다 | v | adopt | act | 에=in obj:기술,방식,시스템,기법,모델,기준,솔루션
도입하다 | v | acquire | act | obj:@weapon,항공기,전투기,헬기,장비,기종,여객기
도전하다 | v | take on | act | 에=obj 에게=obj
도전하다 | v | challenge | act | 에게=obj 에=obj arg:권위,@person,질서,체제,챔피언,권력,통념,관습
도전하다 | v | try | act | 에=obj arg:@sport,@food,일,요리,연기,분야
도전하다 | v | aim | act | 에=for arg:우승,기록,금메달,연패,정상,재선,승,대권,3선,메달,타이틀,신기록,진출,사냥,연승,본선,당권
도전하다 | v | run | act | vi 에=for arg:대선,선거,총선,시장,지사
도주하다 | v | flee | motion | vi
도중하차하다 | v | drop out | act | vi 에서=of
도지다 | v | flare up | change | vi
도착하다 | v | arrive | motion | vi 에=at 로=at
도착하다 | v | arrive | motion | vi 에=in arg:@region
도청하다 | v | wiretap | crime
도촬하다 | v | film _ secretly | crime
도출하다 | v | derive | thought | 에서=from
도출하다 | v | reach | thought | obj:합의,결론,합의안
도취하다 | a | intoxicated | emotion | 에=with
도치되다 | v | be inverted | change | vi
도치하다 | v | invert | act
도킹하다 | v | dock | motion | vi 에=with
도태되다 | v | be weeded out | event
도톰하다 | a | thick | size
도통하다 | a | well versed | quality | 에=in
도피하다 | v | flee | motion | vi
독대하다 | v | meet privately | act | 을=with
독려하다 | v | encourage | speech | comp=objto
독립되다 | a | independent | quality
독립시키다 | v | make _ independent | act
독립하다 | v | become independent | change | vi 에서=from
독백하다 | v | say to oneself | speech
독서하다 | v | read | act | vi
독식하다 | v | monopolize | act
독실하다 | a | devout | quality
독점하다 | v | monopolize | act
독주하다 | v | dominate | act | vi
독주하다 | v | play _ solo | act | obj:@instrument,곡
독차지하다 | v | monopolize | act
독특하다 | a | unique | quality
독파하다 | v | read _ through | act
독하다 | a | strong | quality
독하다 | a | tough | quality | subj:@person,마음
돈독하다 | a | close | quality
돈독하다 | a | deep | quality | subj:신앙,신앙심,우정,신뢰,믿음,우애
돋구다 | v | stimulate | act
돋다 | v | sprout | event | vi
돋다 | v | rise | event | vi subj:해,달
돋보이다 | v | stand out | state | vi
돋아나다 | v | sprout | event | vi
돋우다 | v | stimulate | act
돋우다 | v | whet | act | obj:입맛,식욕,구미
돋우다 | v | raise | act | obj:목청,목소리,소리,사기,심지
돋우다 | v | heighten | act | obj:흥,분위기,흥미,재미
돋치다 | v | sprout | event | vi
돌다 | v | turn | motion | vi 로=to
돌다 | v | go around | motion | obj:@place,바퀴,대학,매장,지역,곳,동네,시장,업소,현장,전국,세계
돌다 | v | turn | motion | obj:모퉁이,코너
돌다 | v | orbit | motion | obj:태양,지구,궤도,행성,별,달 near:궤도,행성,위성
돌다 | v | circulate | event | vi subj:소문,피,돈,말,이야기,혈액,공기,우스갯소리,루머,얘기,괴담,설,관측,풍문,문자,글,동영상
돌다 | v | spread | event | vi subj:@disease,전염병
돌다 | v | spin | motion | vi subj:바퀴,팽이,머리,선풍기,모터
돌려놓다 | v | put _ back | act
돌려받다 | v | get _ back | transfer | 에게=from 에서=from
돌려보내다 | v | send _ back | transfer | 로=to
돌려보다 | v | replay | act | near:계속,다시,영화,드라마,장면,녹화하다,영상
돌려세우다 | v | turn _ around | act
돌려주다 | v | return | transfer
돌려지다 | v | be turned | event
돌리다 | v | turn | act | 로=to
돌리다 | v | run | act | obj:기계,세탁기,공장,청소기,프로그램,엔진,@software
돌리다 | v | shift | act | 에=to 로=to obj:책임,탓,화살
돌리다 | v | attribute | act | 에=to 로=to obj:원인,공,영광,실패 arg:탓,덕분,덕
돌리다 | v | hand _ out | transfer | obj:떡,전단,선물,명함,전단지,청첩장
돌리다 | v | catch | act | obj:숨
돌리다 | v | change | act | obj:채널,방향,화제
돌리다 | v | turn back | act | obj:시간,시계,세월
돌리다 | v | circulate | act | obj:설문,공문,통신문,문자,메일
돌변하다 | v | change suddenly | change | vi 로=into
돌보다 | v | take care | act | 을=of
돌아가다 | v | go back | motion | vi 에=to 로=to 에게=to
돌아가다 | v | pass away | event | vi subj:할아버지,할머니,아버지,어머니,부모,부모님,아버님,어머님,분 near:장례식,생전
돌아가다 | v | run | event | vi subj:기계,공장,엔진,모터,@device,@software,시스템
돌아가다 | v | go | transfer | vi subj:상,이익,혜택,몫,우승,책임,피해,수익,대상,화살,비난,영예,트로피,공,부담,권리,소유권,이득,최우수상,MVP,영광,수상 에게=to
돌아가다 | v | end | event | vi 로=in arg:실패,수포
돌아가다 | v | work | state | vi subj:@device,@tool,@software,기계,시스템,프로그램,엔진,모터,게임,에어컨,세탁기
돌아가다 | v | return | motion | vi arg:@country,고향,일상,원점,과거,시절,자연,현업,본국,고국
돌아눕다 | v | turn over | act | vi
돌아다니다 | v | walk around | motion | vi
돌아다니다 | v | wander | motion | 을=around obj:*
돌아다보다 | v | look back | perception | 을=at
돌아들다 | v | come around | motion | vi
돌아보다 | v | look back | perception | 을=on
돌아보다 | v | look around | perception | obj:@place
돌아보다 | v | look back | perception | 을=at obj:@person
돌아보다 | v | reflect | thought | 을=on obj:자신,삶,인생,나,스스로,과거,역사
돌아서다 | v | turn around | motion | vi
돌아서다 | v | turn | change | vi 로=to arg:흑자,적자,상승세,하락세,증가세,감소세,반대,약세,강세,오름세,내림세,마이너스,플러스,매수,매도,회복세
돌아앉다 | v | turn away | act | vi
돌아오다 | v | return | motion | vi
돌아오다 | v | come back | motion | vi subj:나,저,너,우리,기억,의식,입맛
돌연하다 | a | sudden | quality
돌이키다 | v | reverse | act
돌이키다 | v | look back | thought | 을=on obj:과거,기억,삶,시절 near:생각하다
돌입하다 | v | enter | act | 에=obj
돌입하다 | v | begin | act | 에=obj arg:운동,작업,파업,조사,수사,협상,준비,제작,촬영,훈련,절차,농성,단식,투쟁,근무,부검,구조,행사,생산,양산,활동,후속조치,심사,선거운동,일정,공사,경쟁,수색,논의
돌진하다 | v | charge | motion | vi 에=into 로=toward
돌출하다 | v | protrude | state | vi
돌파하다 | v | surpass | change
돌파하다 | v | break through | act | obj:@place,위기,난관,수비,방어선,한계,포위망
돕다 | v | help | act | comp=objto
돕다 | v | assist | act | obj:골,득점,결승골,선제골,동점골,추가골
동감하다 | v | agree | thought | vi 에=with
동거하다 | v | live together | state | vi
동결하다 | v | freeze | act
동경하다 | v | admire | emotion | stative
동경하다 | v | long | emotion | 을=for stative obj:자유,삶,생활,세계,@place
동고동락하다 | v | share joys and sorrows | act | vi
동그랗다 | a | round | quality
동그래지다 | v | widen | change | vi
동그맣다 | a | solitary | quality
동글다 | a | round | quality
동글동글하다 | a | round | quality
동나다 | v | run out | event | vi
동냥하다 | v | beg | act | 을=for
동댕이치다 | v | fling | act
동동거리다 | v | stamp | act
동등하다 | a | equal | quality | 와=to
동떨어지다 | a | far removed | quality | 에서=from 와=from
동반하다 | v | be accompanied | state | 을=by stative
동반하다 | v | bring | act | obj:@person,@animal,가족,자녀,아이,반려동물,부부
동봉하다 | v | enclose | act
동분서주하다 | v | rush around | act | vi
동사하다 | v | freeze to death | event | vi
동석하다 | v | be present | act | 에=at
동숙하다 | v | lodge together | act | vi
동승하다 | v | ride along | motion | vi 에=in
동여매다 | v | bind | act
동요하다 | v | waver | emotion | vi
동원하다 | v | mobilize | act
동원하다 | v | use | act | obj:수단,방법,기술,장비,무력,중장비,헬기,편법,폭력,인맥,CG,컴퓨터,기법,방식
동원하다 | v | draw | act | obj:관객,관중
동의하다 | v | agree | speech | vi 에게=with 에=with 와=with
동의하다 | v | agree | speech | vi 에=to comp=to arg:조건,제안,요청,약관,요구,수술,계약,협정,휴전
동의하다 | v | consent | speech | vi 에=to arg:수집,사용,이용,제공,기증,체결,수술,약관,이혼,부검,이식
동이다 | v | tie _ up | act
동일시하다 | v | equate | thought
동일하다 | a | same | quality | 와=as
동작하다 | v | work | event | vi
동정하다 | v | pity | emotion | stative
동조하다 | v | sympathize | emotion | vi 에=with 에게=with
동진하다 | v | move east | motion | vi
동질화되다 | v | become homogeneous | change | vi
동질화하다 | v | homogenize | act
동참하다 | v | join | act | 에=obj
동침하다 | v | sleep | act | vi
동트다 | v | dawn | event | vi
동하다 | v | be stirred | emotion
동행하다 | v | accompany | motion | 와=obj
동화하다 | v | assimilate | change | 에=into
되감다 | v | rewind | act
되뇌다 | v | repeat | speech
되뇌이다 | v | repeat | speech
되다 | v | become | change | 이=obj 로=obj
되다 | v | be | state | stative 이=obj subj:@duration,@unit,@quantity,살,년,개월,도움,계기,기회,힘,문제,원인,원동력,화제,논란,이슈,걸림돌,밑거름,위로,위안,추억,여행,경험,시간,하루,모범,본보기,기준,배경,부담,자극,보탬,디딤돌,전환점,출발점,변수,쟁점
되다 | v | work | state | vi subj:인터넷,와이파이,전화,에어컨,난방,냉방,보일러,히터,티비,TV,엘리베이터,세탁기,온수,샤워기,리모컨,카드,네트워크
되다 | v | be ready | state | vi subj:밥,준비,식사
되다 | v | come | event | vi subj:봄,여름,가을,겨울,밤,아침,저녁,새벽,주말,때
되돌다 | v | turn back | motion | vi
되돌려보내다 | v | send _ back | transfer
되돌리다 | v | reverse | act | 로=to
되돌리다 | v | turn _ back | act | obj:시간,시계,항공기,비행기,차,배,발걸음,발길,기수
되돌리다 | v | restore | act | 로=to arg:원래,상태,수준,이전,정상,원점
되돌아가다 | v | go back | motion | vi
되돌아보다 | v | look back | thought | 을=on
되돌아서다 | v | turn back | motion | vi
되돌아오다 | v | come back | motion | vi
되묻다 | v | ask back | speech
되바라지다 | a | impudent | quality
되받다 | v | retort | speech | vi
되받아치다 | v | retort | speech
되살다 | v | revive | change | vi
되살리다 | v | revive | act
되살아나다 | v | revive | change | vi
되새기다 | v | reflect | thought | 을=on
되쏘다 | v | shoot _ back | act
되씹다 | v | brood | thought | 을=over
되작거리다 | v | rummage | act | 을=through
되작이다 | v | rummage | act | 을=through
되잖다 | a | absurd | quality
되직하다 | a | thick | quality
되짚다 | v | retrace | thought
되찾다 | v | regain | act
되팔다 | v | resell | transfer
되풀이하다 | v | repeat | act
두근거리다 | v | pound | event | vi
두껍다 | a | thick | size
두다 | v | put | transfer
두다 | v | leave | transfer | obj:@artifact,지갑,우산,가방,열쇠,여지,짐,휴대전화,핸드폰,차,가능성 near:그냥,그대로,혼자
두다 | v | have | state | stative obj:@kin,아들,딸,자녀,본사,본부,지사,사무실,제한,규정,예외,서버,본적,공장,지점,법인,거점,주소,주소지,아동,아이,남편,아내,부모,자식,연고,기간,유예기간,차이,차등,여유,시차,목적
두다 | v | keep | act | obj:거리,간격 arg:곁,비밀
두다 | v | place | act | 에=on obj:중점,가치,비중,의미,초점,무게,우선순위,역점
두다 | v | play | act | obj:바둑,장기,체스
두다 | v | establish | act | obj:위원회,기구,부서,기관
두둑하다 | a | hefty | size
두둔하다 | v | defend | speech
두드러지다 | a | prominent | quality
두드리다 | v | tap | act
두드리다 | v | knock | act | 을=on obj:문,창문,방문
두드리다 | v | beat | act | obj:북,드럼
두드리다 | v | type | act | 을=on obj:키보드,자판
두들기다 | v | pound | act
두런거리다 | v | murmur | speech | vi
두려워하다 | v | be afraid | emotion | stative 을=of comp=to
두렵다 | a | afraid | emotion | 이=of
두루뭉술하다 | a | vague | quality
두르다 | v | wrap | act | 에=around
두르다 | v | put | act | 에=in obj:기름,식용유
두리번거리다 | v | look around | perception
두말하다 | v | say more | speech | vi
두문불출하다 | v | shut oneself in | act | vi
두절하다 | v | cut _ off | act
두텁다 | a | strong | quality
두툼하다 | a | thick | size
둔감하다 | a | insensitive | quality | 에=to
둔갑하다 | v | turn | change | vi 로=into
둔갑하다 | v | be passed off | change | 로=as arg:국산,국내산,한우,정품,명품
둔중하다 | a | heavy | quality
둔탁하다 | a | dull | quality
둔하다 | a | dull | quality
둔화시키다 | v | slow | change
둔화하다 | v | slow | change | vi
둘러대다 | v | make up | speech
둘러메다 | v | shoulder | act
둘러보다 | v | look | perception | 을=around
둘러서다 | v | stand around | state | vi
둘러싸다 | v | surround | state | 로=with
둘러싸이다 | v | be surrounded | state | 에=by 로=by 에게=by
둘러쓰다 | v | wrap oneself | act | 을=in
둘러앉다 | v | sit around | state | 에=obj
둘러치다 | v | put up | act | 에=around
둘리다 | v | be surrounded | state | 에=by
둘째가다 | v | come second | state | vi
둥그렇다 | a | round | quality
둥그레지다 | v | widen | change | vi
둥그스름하다 | a | roundish | quality
둥글다 | a | round | quality
둥글둥글하다 | a | round | quality
뒈지다 | v | drop dead | event | vi
뒤끓다 | v | seethe | event | vi
뒤늦다 | a | belated | quality
뒤덮다 | v | cover | state
뒤덮이다 | v | be covered | state | 로=with 에=with
뒤돌다 | v | turn around | motion | vi
뒤돌아보다 | v | look back | perception | 을=at
뒤돌아서다 | v | turn around | motion | vi
뒤따라가다 | v | follow | motion
뒤따라오다 | v | follow | motion
뒤따르다 | v | follow | event
뒤떨어지다 | v | fall behind | state | 에=obj 에게=obj
뒤뚱거리다 | v | waddle | motion | vi
뒤뚱이다 | v | waddle | motion | vi
뒤뚱하다 | v | totter | event | vi
뒤로하다 | v | leave _ behind | act
뒤바꾸다 | v | reverse | change
뒤바뀌다 | v | be reversed | change
뒤범벅되다 | v | be jumbled | state | 로=with
뒤서다 | v | fall behind | motion | vi
뒤섞다 | v | mix | act
뒤섞이다 | v | be mixed | state
뒤숭숭하다 | a | unsettled | state
뒤얽히다 | v | be entangled | state
뒤엉키다 | v | be tangled | state
뒤엎다 | v | overturn | act
뒤잇다 | v | follow | event
뒤적거리다 | v | rummage | act | 을=through
뒤적이다 | v | rummage | act | 을=through
뒤지다 | v | trail | state | 에=obj 에게=obj
뒤지다 | v | search | act | obj:@place,@concrete,가방,주머니,방,집,서랍,인터넷,자료,사이,쓰레기통
뒤집다 | v | turn _ over | act
뒤집다 | v | overturn | act | obj:@abstract,판결,결정,결과,예상,원심,판단,평결,1심,선고
뒤집다 | v | reverse | act | obj:입장,말,진술,방침,주장,약속,정책,열세,흐름,순위
뒤집다 | v | turn _ around | act | obj:경기,승부,전세,판세,상황,분위기
뒤집어쓰다 | v | be covered | event | 을=in
뒤집어쓰다 | v | take the blame | act | 을=for obj:죄,살인죄,누명,책임,혐의
뒤집어쓰다 | v | pull _ over one's head | act | obj:이불,담요,모자,후드
뒤집어씌우다 | v | pin | act | 에게=on
뒤집어엎다 | v | overturn | act
뒤집어지다 | v | be turned over | event
뒤집어지다 | v | be reversed | event | subj:결과,결정,판결,상황,판세,정책,이,순위 vi
뒤집히다 | v | be overturned | event
뒤집히다 | v | capsize | event | vi subj:배,보트,어선,선박
뒤쫓다 | v | chase | motion
뒤처지다 | v | fall behind | change | 에=obj 에게=obj
뒤척거리다 | v | toss about | act | vi
뒤척이다 | v | toss about | act | vi
뒤쳐지다 | v | fall behind | change | 에=obj 에게=obj
뒤치다 | v | turn _ over | act
뒤틀다 | v | twist | act
뒤틀리다 | v | be twisted | state
뒤흔들다 | v | shake | act
뒤흔들리다 | v | be shaken | event | vi
뒷걸음질하다 | v | step back | motion | vi
뒷걸음치다 | v | step back | motion | vi
뒷바라지하다 | v | support | act
뒷받침하다 | v | support | act
뒷정리하다 | v | clean _ up | act
뒹굴다 | v | roll around | motion | vi
드나들다 | v | go in and out | motion | 을=of 에=of
드날리다 | v | make _ famous | act
드넓다 | a | vast | size
드높다 | a | lofty | size
드높이다 | v | raise | change
드라마틱하다 | a | dramatic | quality
드라이하다 | a | dry | quality
드러나다 | v | be revealed | event | 로=as
드러나다 | v | be exposed | event | subj:허점,민낯,치부,바닥,속살,약점,한계,비리,실체,맨살,뼈
드러나다 | v | show | state | vi stative 에=in 에서=in subj:성격,개성,감정,특징,매력,색깔,스타일,마음,성향
드러내다 | v | reveal | act
드러내다 | v | express | speech | obj:@emotion,불만,자신감,기대,기대감,의지,우려,감정,애정,아쉬움,불쾌감,야심,혐오감,의욕,욕심,포부,만족감,분노,거부감,반감,관심,소신,각오,바람,속내,심경,경계심
드러내다 | v | expose | act | obj:허점,한계,약점,문제점,민낯,치부,속살,취약성
드러내다 | v | show | act | obj:존재감,면모,매력,모습,차이,시각차,개성,몸매
드러눕다 | v | lie down | act | vi 에=on
드럽다 | a | dirty | quality
드리다 | v | give | transfer
드리다 | v | offer | transfer | obj:기도,예배,제사,감사,사과,위로,미사,혜택,말씀,축하
드리다 | v | ask | speech | 에게=obj obj:질문,부탁
드리다 | v | cause | event | 에게=to obj:불편,심려,걱정,피해,실망,혼란,폐,누
드리우다 | v | cast | act | 에=over
드리우다 | v | hang | act | obj:커튼,발,휘장,장막
드리워지다 | v | be cast | state | 에=over
드물다 | a | rare | quality
드세다 | a | fierce | quality
드시다 | v | have | act
드시다 | v | take | act | obj:@medicine
득남하다 | v | have a son | event | vi
득세하다 | v | gain power | change | vi
득시글거리다 | v | swarm | state | vi
득시글하다 | v | swarm | state | vi
득실거리다 | v | swarm | state | vi
득실득실하다 | v | swarm | state | vi
득점하다 | v | score | act
득하다 | v | obtain | act
든든하다 | a | reliable | quality
든든하다 | a | hearty | quality | subj:@food,식사,끼,아침
듣다 | v | hear | perception | 에게=from 에서=on
듣다 | v | listen | perception | 을=to obj:음악,노래,라디오,말씀,조언,충고,의견,방송,곡,팟캐스트,연설,설교,앨범,음반,OST,강연,건의,고충,발언,연주,바이올린,목소리 arg:열심히,주의,가만히,자주
듣다 | v | take | act | obj:수업,강의,과목,강좌
듣다 | v | work | event | vi 에=for subj:약,브레이크,@medicine
듣다 | v | receive | event | 에게=from obj:칭찬,비판,꾸중,비난,평가,평,욕,잔소리,핀잔,호평,혹평,찬사,질책
들고일어나다 | v | rise up | act | vi
들끓다 | v | swarm | state | vi 로=with
들다 | v | hold | act
들다 | v | raise | act | obj:손,고개,머리,팔,잔,얼굴,다리,엄지,오른손,왼손,양손,손가락
들다 | v | carry | act | obj:가방,짐,우산,상자,깃발,총,칼,카메라,책,소총,흉기,권총,피켓,팻말,촛불,캐리어,무기,태극기,현수막
들다 | v | lift | act | obj:역기,무게,바벨,돌
들다 | v | cost | state | stative 이=obj subj:@money,@currency,돈,비용,경비,만원,제작비,예산,사업비,공사비,수리비,치료비,원,요금 obj:@currency arg:@currency,@money
들다 | v | take | state | stative 이=obj subj:시간,노력,품,공
들다 | v | have | state | stative 이=obj subj:생각,느낌,의문,의심,예감,확신,기분,마음,의구심,궁금증,착각,욕심,충동,인상,감정,걱정
들다 | v | feel | emotion | stative 이=obj subj:@emotion,죄책감,회의,후회,자괴감,거부감
들다 | v | cite | speech | 로=as obj:이유,근거,원인,사례,점,증거,문제,사유,규정,가능성,우려,부족
들다 | v | give | speech | obj:예,보기,예시
들다 | v | be | state | vi stative 에=in arg:가방,상자,주머니,안,속,봉투,병,지갑,@food,영향권,가장자리
들다 | v | enter | motion | 에=obj 로=obj arg:@time,@place,순위,권
들다 | v | take out | act | 에=obj obj:보험,적금 arg:보험,적금
들다 | v | join | act | 에=obj arg:동아리,모임,@org obj:동아리,모임,계,노조
들다 | v | come in | event | vi subj:볕,햇볕,햇빛,빛,바람
들다 | v | break in | crime | vi subj:도둑,강도
들다 | v | catch | event | 이=obj subj:감기,병
들다 | v | have | act | obj:@food,식사,점심,저녁
들다 | v | take | act | obj:편
들다 | v | draw | event | 이=obj subj:관객,관중,손님
들뜨다 | a | excited | emotion
들락거리다 | v | go in and out | motion | 을=of 에=of
들락날락하다 | v | go in and out | motion | 을=of
들랑거리다 | v | go in and out | motion | 을=of 에=of
들러붙다 | v | stick | event | vi 에=to
들려오다 | v | be heard | perception | 에서=from
들려주다 | v | tell | speech | 에게=obj
들려주다 | v | play | act | 에게=for obj:음악,노래,곡,연주,소리
들르다 | v | stop by | motion | 에=obj 을=obj
들리다 | v | be heard | perception | 에서=from
들리다 | v | hear | perception | 이=obj stative 에서=from subj:@sound,소리,목소리,음악,말,노래,소문,소식,소음,총성,비명,총소리,폭발음,얘기,이야기,대화,대사,물소리,발소리,종소리,웃음소리
들리다 | v | sound | perception | vi stative 로=like near:처럼,같이,이상하다
들리다 | v | be held | state | 에=in arg:손
들리다 | v | stop by | motion | 에=obj arg:가게,집,은행,편의점,카페,마트,사무실,@building,@city,슈퍼,시장,식당,숙소,곳
들먹거리다 | v | mention | speech
들먹이다 | v | mention | speech
들볶다 | v | pester | act
들볶이다 | v | be pestered | event | vi 에게=by 에=by
들썩거리다 | v | stir | event
들썩이다 | v | stir | event
들썩이다 | v | heave | event | vi subj:어깨,가슴
들썩하다 | v | stir | event | vi
들썽거리다 | v | be restless | emotion | vi
들쑤시다 | v | stir _ up | act
들어가다 | v | enter | motion | 에=obj 로=obj
들어가다 | v | go | motion | vi 에=into 로=into subj:@money,@food,@substance,비용,노력,재료 arg:안,속,안쪽,내부,@building,@concrete,@water,방,숲,동굴
들어가다 | v | begin | act | 에=obj arg:작업,조사,협상,수사,파업,준비,공사,절차,검토,훈련,생산,논의,농성,착공,국정감사,감사,심사,심의,시위,연구,협의,개발,운영,점검,단속,수색,촬영,제작,양산,시행,휴가,휴식,단식,투표,구조조정,운행,가동,영업,판매,심리,분석,조율,대책,수순,활동,근무
들어가다 | v | get | act | vi 에=into arg:대학,대학교,대학원
들어가다 | v | join | act | 에=obj arg:회사,군대,팀,동아리
들어가다 | v | be included | state | 에=in arg:명단,목록,범주,가격,요금,예산,계획,법안 subj:기능,내용,조항,문구,표현,항목,성분
들어가다 | v | go | motion | vi 에=to arg:사이트,홈페이지,웹사이트,집,학교
들어가다 | v | be filed | event | 에=with subj:신고,고소,고발,민원,제보
들어내다 | v | remove | act
들어맞다 | v | fit | state | 에=obj 와=obj stative
들어맞다 | v | prove right | event | vi subj:예상,예측,예감,예언,추측,짐작
들어박히다 | v | hole up | act | vi
들어붓다 | v | pour | act | 에=into
들어서다 | v | enter | motion | 에=obj 로=obj
들어서다 | v | be built | event | subj:@building,건물,아파트,시설,공장,단지,호텔,공원,센터,상가,주택,빌딩,병원,학교,매장,박물관,도서관,타운,역,리조트,쇼핑몰 arg:부지,자리,터,일대,땅
들어서다 | v | take power | event | vi subj:정부,정권,왕조
들어앉다 | v | settle | act | vi
들어오다 | v | come in | motion | vi subj:햇빛,햇살,빛,바람,냄새,소음,벌레,모기,신고,제보,주문,제안,문의,돈,민원
들어오다 | v | come | motion | vi 에=into 로=into arg:@place,@vehicle,@body
들어오다 | v | join | act | 에=obj arg:회사,팀,동아리
들어오다 | v | come on | event | vi subj:불,전기,전원
들어오다 | v | enter | motion | 에=obj 로=obj arg:@country,국내,자국,시장,영해,영공
들어주다 | v | grant | act
들어주다 | v | listen | perception | 을=to obj:말,이야기,얘기,고민
들어주다 | v | carry | act | obj:가방,짐
들어차다 | v | fill | state | 에=obj
들여놓다 | v | bring _ in | transfer
들여놓다 | v | set | act | 에=in obj:발
들여다보다 | v | look | perception | 을=into
들여다보이다 | a | visible | state
들여보내다 | v | let _ in | act
들여오다 | v | bring _ in | transfer | 에서=from
들오다 | v | come in | motion | vi
들이다 | v | spend | act | 에=on obj:돈,시간,@money
들이다 | v | put in | act | obj:노력,공,정성,힘
들이다 | v | let _ in | act | obj:@person,손님
들이다 | v | develop | act | obj:습관,버릇,맛,재미
들이닥치다 | v | storm in | motion | vi
들이닥치다 | v | storm | motion | vi 에=into 로=into arg:@place
들이대다 | v | thrust | act | 에=at 에게=at
들이마시다 | v | inhale | act
들이밀다 | v | push _ in | act
들이박다 | v | ram | act
들이받다 | v | crash | event | 을=into
들이받다 | v | headbutt | act | obj:머리,얼굴,선수
들이붓다 | v | pour | act | 에=into
들이쉬다 | v | inhale | act
들이치다 | v | blow in | event | vi
들이켜다 | v | gulp _ down | act
들이키다 | v | gulp _ down | act
들쭉날쭉하다 | a | uneven | quality
들추다 | v | lift | act
들추다 | v | dig up | act | obj:과거,비밀,비리
들추어내다 | v | expose | act
들춰내다 | v | expose | act
들치다 | v | lift | act
들키다 | v | get caught | event | vi 에게=by
들통나다 | v | come to light | event | vi
듬성듬성하다 | a | sparse | quality
듬성하다 | a | sparse | quality
듬직하다 | a | dependable | quality
등교하다 | v | go to school | motion | vi
등극하다 | v | become | change | 에=obj 로=obj
등극하다 | v | rise | change | vi 에=to arg:정상,위,선두,왕위,왕좌
등단하다 | v | make one's literary debut | event | vi
등등하다 | a | high-spirited | quality
등록되다 | v | be registered | event | 에=in 로=as
등록하다 | v | register | act | 에=with 로=as
등록하다 | v | enroll | act | 에=in arg:학교,학원,강좌,수업,과정,대학
등반하다 | v | climb | motion | 에=obj
등분하다 | v | divide _ equally | act
등산하다 | v | hike | motion
등용하다 | v | appoint | act | 로=as
등장시키다 | v | feature | act | 로=as
등장하다 | v | appear | event | vi 로=as
등장하다 | v | emerge | event | vi 로=as subj:@idea,기술,세력,문제,개념
등재하다 | v | list | act | 에=on 로=as
등지다 | v | turn one's back | act | 을=on
등치다 | v | swindle | crime
등판하다 | v | take the mound | act | vi
등한시하다 | v | neglect | act
등한하다 | a | negligent | quality
디디다 | v | step | motion | 을=on
디밀다 | v | push _ in | act
디자인하다 | v | design | act
디지털화하다 | v | digitize | change
디테일하다 | a | detailed | quality
딛다 | v | step | motion | 을=on
딛다 | v | overcome | act | obj:@abstract,@event,아픔,역경,부상,실패
따갑다 | a | stinging | quality
따갑다 | a | scorching | quality | subj:햇살,햇볕,볕,햇빛
따갑다 | a | harsh | quality | subj:시선,눈총,비판,질책,여론,지적
따갑다 | a | sore | state | subj:목,눈,피부
따끈따끈하다 | a | piping hot | quality
따끈하다 | a | warm | quality
따끔거리다 | v | sting | state | vi
따끔대다 | v | sting | state | vi
따끔하다 | a | stinging | quality
따내다 | v | win | act
따다 | v | pick | act
따다 | v | win | act | obj:메달,금메달,은메달,동메달,돈,점수,우승,티켓,승점,출전권,계약,사업,수주,예산,승리,세트
따다 | v | get | act | obj:면허,자격증,학위,학점,운전면허,자격,면허증
따다 | v | open | act | obj:병,뚜껑,캔,문,마개,와인,통조림
따다 | v | take | act | 에서=from obj:이름,글자,명칭,제목
따돌리다 | v | beat | act | arg:차이,차,표,점,가볍다 near:후보,우승,포인트,%포인트,선두,시장,경쟁 obj:@given,@surname
따돌리다 | v | ostracize | act | obj:친구,아이,학생,동료,나,그,그녀,동급생,후임병 near:괴롭히다,학교,왕따,집단,반
따돌리다 | v | shake _ off | act | obj:추격,경찰,수비,수비수,추적,후보,선수,경쟁자,추격자
따돌림당하다 | v | be bullied | event | 에게=by
따듯하다 | a | warm | quality
따뜻하다 | a | warm | quality
따뜻해지다 | v | get warmer | change | vi
따뜻해지다 | v | be warmed | change | subj:마음,가슴,맘
따라가다 | v | follow | motion
따라가다 | v | match | state | 에=obj stative obj:원작,전작,전편,수준,매력,실력,명성 arg:원작,전작,전편,매력
따라가다 | v | keep up | act | 을=with obj:속도,변화,수요,흐름,진도,수업,유행,트렌드,물가
따라나서다 | v | go along | motion | 을=with
따라다니다 | v | follow _ around | motion
따라붙다 | v | catch up | motion | 을=with
따라오다 | v | follow | motion
따라잡다 | v | catch up | motion | 을=with
따르다 | v | follow | act | 에=obj 에게=obj
따르다 | v | pour | act | 에=into obj:@drink,물,술,차,잔,와인
따르다 | v | comply | act | vi 에=with arg:법,규정,요구,명령,요청,지침,지시,방침,결정,판결,권고,기준,규칙
따르다 | v | come | event | vi 에=with subj:위험,책임,어려움,고통,부작용,대가,비용,희생
따먹다 | v | pick _ to eat | act
따먹다 | v | capture | act | obj:말,돌,알
따분하다 | a | boring | quality
따사롭다 | a | warm | quality
따스하다 | a | warm | quality
따습다 | a | warm | quality
따오다 | v | take | act | 에서=from
따지다 | v | consider | thought | 로=by
따지다 | v | question | speech | 에게=obj obj:책임,잘못,이유,경위 arg:@person
따지다 | v | calculate | thought | obj:@money,@quantity,손익
따지다 | v | examine | thought | obj:여부,타당성,적법성,가능성,조건,사실관계,진위
딱딱거리다 | v | snap | speech | vi 에게=at
딱딱하다 | a | hard | quality
딱딱하다 | a | stiff | quality | subj:분위기,표정,말투,태도,문체
딱이다 | a | perfect | quality | 에=for 에게=for 로=for
딱하다 | a | pitiful | quality
딴딴하다 | a | firm | quality
딴생각하다 | v | daydream | thought | vi
딸랑거리다 | v | jingle | event
딸랑이다 | v | jingle | event
딸리다 | v | be attached | state | 에=to
딸리다 | v | fall short | state | vi subj:연기력,실력,능력,체력,힘,연기,영어,연출력
땅기다 | v | feel tight | state | vi
땅딸막하다 | a | stocky | size
땅딸하다 | a | stocky | size
땋다 | v | braid | act
때늦다 | a | belated | quality
때다 | v | burn | act
때려눕히다 | v | knock _ down | act
때려박다 | v | cram _ in | act
때려잡다 | v | strike _ down | act
때려죽이다 | v | beat _ to death | crime
때려치우다 | v | quit | act
때리다 | v | hit | act
때리다 | v | beat | act | arg:둔기,주먹,몽둥이,마구,차례,수차례,야구방망이 near:숨지다,혐의,폭행
때리다 | v | strike | act | obj:공,볼,슛,슈팅
때맞추다 | v | time it right | act | vi
때아니다 | a | unseasonable | quality
때우다 | v | patch | act
때우다 | v | kill | act | obj:시간
때우다 | v | make do | act | 을=for 로=with obj:끼니,점심,저녁,아침,식사
때우다 | v | burn | act | obj:불,장작,나무
때움질하다 | v | patch | act
땜질하다 | v | patch | act
땡기다 | v | crave | emotion | 이=obj
땡땡이치다 | v | skip | act
떠가다 | v | float away | motion | vi
떠나가다 | v | leave | motion
떠나다 | v | leave | motion | 로=for 에서=obj
떠나다 | v | go | motion | 을=on 로=to obj:여행,휴가,출장,소풍,모험,순례,신혼여행,유학,이민,피서,배낭여행,여정,순방,연수,원정,전지훈련,캠핑,수학여행,해외여행
떠나보내다 | v | say goodbye | act | 을=to
떠나오다 | v | leave | motion
떠내다 | v | scoop _ out | act
떠내려가다 | v | be swept away | motion | 에=by
떠넘기다 | v | shift | transfer | 에=onto 에게=onto
떠다니다 | v | float | motion | vi
떠다밀다 | v | shove | act
떠돌다 | v | wander | motion | vi
떠돌다 | v | circulate | event | vi subj:소문,이야기,말,루머,설,글,사진,영상 에=in arg:언론,인터넷,온라인
떠돌아다니다 | v | wander | motion | vi
떠들다 | v | make noise | speech | vi
떠들다 | v | talk | speech | vi 을=about near:언론,사람,뉴스,웃다,친구
떠들썩하다 | a | abuzz | quality | 로=with
떠들썩하다 | a | noisy | quality | subj:소리,거리,식당,술집,교실,시장,분위기,파티
떠듬대다 | v | stammer | speech
떠름하다 | a | reluctant | emotion
떠맡기다 | v | dump | transfer | 에=on 에게=on
떠맡다 | v | take on | act
떠먹다 | v | spoon _ up | act
떠먹이다 | v | spoon-feed | act
떠메다 | v | shoulder | act
떠밀다 | v | push | act
떠밀리다 | v | be pushed | event | 에=by
떠받다 | v | butt | act
떠받들다 | v | revere | act
떠받치다 | v | prop _ up | act
떠받히다 | v | be butted | event | vi 에=by 에게=by
떠벌리다 | v | brag | speech | 을=about
떠벌이다 | v | brag | speech | 을=about
떠보다 | v | sound _ out | speech
떠안기다 | v | foist | transfer | 에게=on 에=on
떠안다 | v | take on | act
떠안다 | v | suffer | event | obj:패,패배,패전,손실,손해,피해
떠오르다 | v | come to mind | thought | vi
떠오르다 | v | rise | motion | vi 로=into subj:해,태양,달,풍선,입자,먼지,비행기,기구 arg:공기,공중,하늘,수면,물,위
떠오르다 | v | emerge | change | vi 로=as arg:문제,쟁점,이슈,화두,스타,대안,후보,강자,중심지,과제,변수,명소,시장,@person,핫플레이스,대세,관심사,현안,핵심,강호,복병,유망주,다크호스,트렌드,키워드,주자,아이콘,대상,목표,산업,동력,요인,관건,뇌관,골칫거리,화제,브랜드,강국,수단,기대주,에이스,도시,관광지,총리,인물
떠오르다 | v | float | motion | vi arg:수면,물,공중
떠올리다 | v | think | thought | 을=of
떠올리다 | v | come up | thought | 을=with obj:아이디어,방법,해결책
떠올리다 | v | recall | thought | obj:기억,추억,시절,때,순간,과거,일,장면,당시,경험,악몽,모습,얼굴,상황
떨구다 | v | drop | act
떨다 | v | tremble | act | vi 에=with 로=with
떨다 | v | shiver | act | vi 에=with arg:추위
떨다 | v | shake | act | obj:다리,손,몸,먼지
떨떠름하다 | a | reluctant | emotion
떨리다 | v | tremble | event | vi
떨리다 | a | nervous | emotion | subj:나,저,마음 near:면접,시험,발표,너무,긴장,처음,무대,설레다,고백
떨어뜨리다 | v | drop | act
떨어뜨리다 | v | lower | change | obj:@abstract,가격,질,효율,온도,가치,생산성,신뢰,신뢰도,완성도,몰입도,경쟁력,사기,품위,집중력
떨어지다 | v | fall | motion | vi 로=to 에서=from
떨어지다 | v | drop | change | vi 로=to subj:@quantity,@money,기온,온도,가격,주가,지지율,성적,달러,원,%,퍼센트,포인트,순위,랭킹,수치,비율,금리,환율,지수,점수,시청률,평점,집값,유가,값,수온,혈압,수준,가치
떨어지다 | v | decline | change | vi subj:@quality,능력,기능,효율,질,품질,경쟁력,면역력,집중력,체력,인기,생산성
떨어지다 | v | run out | event | vi subj:돈,기름,연료,배터리,식량,쌀,재고,약,휴지,음식
떨어지다 | v | fail | event | 에=obj 에서=obj arg:시험,면접,오디션,심사
떨어지다 | a | away | state | post 에서=from 와=from arg:멀리,가까이,km,킬로미터,조금,약간,다소,좀,시내,중심,중심가,중심지,역,도심,번화가,관광지,해안 subj:km,킬로미터,마일,광년,블록,킬로,피트,야드,곳,지점,거리,위치
떨어지다 | v | be separated | state | 와=from 에게=from arg:가족,부모,엄마
떨어지다 | v | come off | event | vi subj:단추,손잡이
떨어지다 | v | be given | event | subj:명령,허가,지시,승인
떨어지다 | a | poor | quality | subj:완성도,몰입도,개연성,현실성,실효성,접근성,퀄리티,연기력,전문성,화질,설득력,재미,긴장감,몰입감,가성비,신빙성,작품성,사실성,형평성
떨어지다 | v | suffer | event | vi subj:이미지,평판,명성,위신,신뢰도
떨어트리다 | v | drop | act
떨이하다 | v | sell _ off | transfer
떨치다 | v | shake _ off | act
떨치다 | v | win | act | obj:명성,이름,악명
떨치다 | v | wield | act | obj:위세,위력,맹위,세력
떫다 | a | astringent | quality
떳떳하다 | a | honorable | quality
떵떵거리다 | v | live large | act | vi
떼다 | v | take _ off | act | 에서=from
떼다 | v | take | act | 에서=off obj:눈,손,걸음,발,첫발
떼다 | v | deduct | act | 에서=from obj:세금,수수료,@money
떼다 | v | get | act | obj:서류,증명서,등본,진단서
떼다 | v | open | act | obj:입
떼다 | v | remove | act | 에서=from obj:장치,호흡기,딱지,꼬리표,스티커,라벨,종양,혹,간판
떼먹다 | v | pocket | crime
떼밀다 | v | shove | act
떼어먹다 | v | pocket | crime
떼이다 | v | be cheated | event | 을=out_of
또렷하다 | a | clear | quality
똑같다 | a | same | quality | 와=as
똑똑하다 | a | smart | quality
똑바르다 | a | straight | quality
똘똘하다 | a | smart | quality
똥그랗다 | a | round | quality
똥똥하다 | a | chubby | size
똥칠하다 | v | disgrace | act | 에=obj
뚜렷하다 | a | clear | quality
뚜렷하다 | a | distinct | quality | subj:계절,사계절,특징,개성
뚜벅거리다 | v | stride | motion | vi
뚝딱거리다 | v | hammer away | act | vi
뚫다 | v | pierce | act
뚫다 | v | drill | act | obj:구멍,터널,굴
뚫다 | v | break through | act | obj:@event,@abstract,수비,포위망,경쟁,경쟁률,수비진,골문,장벽,한계,규제,관문,예선,보안,봉쇄,저지선
뚫다 | v | unclog | act | obj:싱크대,씽크대,변기,하수구,배수구,배관,세면대,파이프
뚫다 | v | brave | act | obj:비,폭우,추위,폭설,눈보라,빗속,더위,폭염,한파,악천후
뚫리다 | v | be pierced | event
뚫리다 | v | open | event | vi subj:@way,구멍,터널
뚫어지다 | v | be pierced | event
뚱기다 | v | pluck | act
뚱땅거리다 | v | plunk away | act | 을=at
뚱땅대다 | v | plunk away | act | 을=at
뚱뚱하다 | a | fat | size
뚱하다 | a | sullen | emotion
뛰놀다 | v | romp | act | vi
뛰다 | v | run | motion | vi
뛰다 | v | play | act | 에서=for vi subj:선수 arg:팀,리그,경기,구단,클럽,메이저리그,@sport,전반,후반,시즌,대표팀,선발,포지션,@org,프로,무대,유럽,국가대표,소속,주전,공격수,수비수,미드필더,투수 near:시즌,선수,리그 obj:경기,시즌,게임,풀타임
뛰다 | v | beat | event | vi subj:심장,가슴,맥박
뛰다 | v | jump | change | vi 로=to subj:@quantity,@money,가격,값,물가,집값,주가 near:높이,펄쩍,껑충
뛰다 | v | soar | change | vi 로=to subj:전셋값,유가,환율,금리,임대료,몸값,매출
뛰어가다 | v | run | motion | vi
뛰어나가다 | v | run out | motion | vi
뛰어나다 | a | excellent | quality | 에=at
뛰어나다 | a | outstanding | quality | subj:@person,업적,재능,연기,연기력,활약,성과,실력,성적,기량
뛰어나오다 | v | run out | motion | vi 에서=of
뛰어내리다 | v | jump | motion | vi
뛰어넘다 | v | surpass | change | obj:@media,@person,@abstract,전작,원작,기대,예상,기록,수준,한계,상상,범위,규모,인기,명성
뛰어넘다 | v | jump over | motion | obj:@concrete,@place,담
뛰어넘다 | v | transcend | change | obj:시대,세대,국경,시공,시공간,장르,인종,이념,나이,시간,언어,장벽,차이,신분
뛰어놀다 | v | run around | act | vi
뛰어다니다 | v | run around | motion | vi
뛰어들다 | v | jump | motion | vi 에=into 로=into
뛰어들다 | v | enter | act | 에=obj arg:사업,시장,경쟁,업계,산업,정치,선거,경선,인수전,전선,판매,개발,분야,레이스
뛰어오다 | v | come running | motion | vi
뛰어오르다 | v | jump | motion | vi 로=to
뛰쳐나가다 | v | rush out | motion | 을=of 에서=of
뛰쳐나오다 | v | rush out | motion | 을=of 에서=of
뜀뛰다 | v | jump | motion | vi
뜀질하다 | v | run | motion | vi
뜨거워지다 | v | heat up | change | vi
뜨겁다 | a | hot | quality | subj:물,온수,@food
뜨겁다 | a | heated | quality | subj:논쟁,논란,경쟁,토론,공방
뜨겁다 | a | enthusiastic | quality | subj:반응,호응,박수,환영,응원,성원,지지,환호,찬사,격려,갈채,반향 head:함성,박수,환호,호응,성원,응원,환영
뜨겁다 | a | intense | quality | subj:관심,열기,사랑,열정
뜨끈하다 | a | hot | quality
뜨끔거리다 | v | sting | state | vi
뜨끔하다 | v | feel a pang | emotion | vi
뜨다 | v | float | motion | vi 에=on
뜨다 | v | open | act | obj:눈
뜨다 | v | rise | motion | vi subj:해,달,태양,별
뜨다 | v | take off | motion | vi subj:비행기,헬기,항공기
뜨다 | v | appear | event | vi 에=on subj:메시지,창,광고,기사,무지개,오류,알림,알람,화면,문구,팝업,속보,검색어,자막,이름,공지 arg:화면
뜨다 | v | leave | motion | obj:자리,세상,@place
뜨다 | v | become popular | change | vi subj:가수,배우,노래,스타 near:요즘,인기
뜨다 | v | scoop | act | obj:물,밥,국,@food
뜨다 | v | knit | act | obj:@clothing,목도리,스웨터
뜨뜻미지근하다 | a | lukewarm | quality
뜨뜻하다 | a | warm | quality
뜨악하다 | a | reluctant | emotion
뜨이다 | v | open | event | vi
뜬금없다 | a | random | quality
뜯기다 | v | be cheated | event | 을=out_of 에게=by
뜯다 | v | tear _ off | act
뜯다 | v | open | act | obj:봉투,포장,편지,상자,봉지
뜯다 | v | graze | act | 을=on obj:풀
뜯다 | v | extort | crime | 에게=from obj:@money
뜯어고치다 | v | overhaul | act
뜯어내다 | v | tear _ off | act
뜯어내다 | v | extort | crime | 에게=from obj:@money,@currency,금품
뜯어말리다 | v | restrain | act
뜯어먹다 | v | gnaw | act | 을=on
뜯어먹다 | v | graze | act | 을=on obj:풀
뜯어보다 | v | scrutinize | perception
뜯어보다 | v | open | act | obj:편지,봉투,상자,소포,선물,포장,택배
뜸하다 | a | infrequent | quality
뜻깊다 | a | meaningful | quality
뜻있다 | a | meaningful | quality
뜻하다 | v | mean | state | stative
띄다 | v | stand out | perception | vi
띄다 | v | space | act | obj:칸,간격,줄
띄우다 | v | float | act | 에=on
띄우다 | v | send | transfer | obj:편지,메시지,엽서
띄우다 | v | launch | act | obj:배,위성,드론,비행기,풍선,연
띄우다 | v | display | act | 에=on obj:창,광고 arg:화면
띠다 | v | have | state | stative
띠다 | v | wear | state | obj:미소,웃음
띠다 | v | take on | change | obj:양상,형태,활기,색채,성격,색,빛,색깔,모습,모양
띠다 | v | carry | state | stative obj:전하,임무,사명,전기
띵하다 | a | dizzy | state
