아기자기하다 | a | charming | quality
아까워하다 | v | begrudge | emotion
아깝다 | a | a waste | quality | comp=to
아깝다 | a | too good | quality | comp=to 에=for subj:@person,재능,배우,연기,소재,원작,캐스팅,작품,실력,연기력
아깝다 | a | too much | quality | subj:점,별,별점,평점,점수,개
아깝다 | a | wasted | quality | subj:시간,돈,@money,관람료,영화비,제작비,필름
아깝다 | a | close | quality | subj:패배,경기,승부
아끼다 | v | cherish | emotion | stative
아끼다 | v | save | act | obj:@money,@time,@substance,돈,시간,물,전기,에너지,비용,경비,교통비,숙박비,식비,체력,힘,공간,연료,기름,예산,세금,원,자원,종이
아끼다 | v | spare | act | obj:노력,지원,칭찬,투자,찬사,조언,격려,박수,성원,협조,응원,몸,호평,극찬
아낌없다 | a | generous | quality
아낌없다 | a | unstinting | quality | subj:지원,노력
아늑하다 | a | cozy | quality
아니꼽다 | a | irritating | quality
아니하다 | v | not do | act
아담하다 | a | small and cozy | size
아담하다 | a | petite | size | subj:@person,체구,키,몸매,체형
아담하다 | a | small | size | subj:규모,크기,사이즈
아둔하다 | a | dim-witted | quality
아득하다 | a | distant | quality
아랑곳하다 | v | care | thought | 에=about 을=about stative vi
아련하다 | a | faint | quality
아련하다 | a | wistful | emotion | subj:눈빛,사랑,영화,느낌,감성,첫사랑,분위기,표정,여운
아련하다 | a | distant | quality | subj:추억,기억
아롱거리다 | v | shimmer | event | vi
아뢰다 | v | report | speech
아르바이트하다 | v | work part-time | act | vi
아른거리다 | v | flicker | event | vi
아름답다 | a | beautiful | quality
아리다 | v | sting | state | vi
아리땁다 | a | lovely | quality
아리송하다 | a | ambiguous | quality
아무렇다 | a | concerned | state
아무렇지 않다 | a | fine | state
아물다 | v | heal | change | vi
아부하다 | v | flatter | speech | 에게=obj 에=obj
아쉬워하다 | v | regret | emotion | stative
아쉽다 | a | disappointing | emotion
아쉽다 | a | sorry | emotion | comp=to subj:나,저,우리
아쉽다 | a | a shame | emotion | subj:것,게,점
아슬아슬하다 | a | risky | quality
아슬아슬하다 | a | narrow | quality | subj:승리,차이,승부
아슬아슬하다 | a | close | quality | subj:승부,경기,차이,승리,순간
아연실색하다 | a | aghast | emotion | 에=at
아우르다 | v | encompass | state | stative
아우성치다 | v | clamor | speech | vi
아웃하다 | v | check out | act | vi
아이러니컬하다 | a | ironic | quality
아이러니하다 | a | ironic | quality
아찔하다 | a | dizzying | emotion
아찔하다 | a | hair-raising | emotion | subj:사고,순간,상황,경험,장면
아첨하다 | v | flatter | speech | 에게=obj 에=obj
아파하다 | v | feel pain | emotion | 을=over
아프다 | a | sick | disease
아프다 | v | hurt | state | vi stative subj:@body,상처,목,배,머리,다리,눈,이,허리,팔
아프다 | a | painful | emotion | subj:기억,역사,과거,경험,이별,추억,현실,주사
아프다 | a | ill | disease | subj:어머니,아버지,환자,노인,부모,부모님
악다물다 | v | clench | act
악독하다 | a | vicious | quality
악랄하다 | a | vicious | quality
악물다 | v | clench | act
악수하다 | v | shake hands | act | vi
악쓰다 | v | scream | speech | vi
악용되다 | v | be abused | act
악용하다 | v | abuse | act
악착같다 | a | tenacious | quality
악착스럽다 | a | dogged | quality
악천후이다 | a | harsh | quality
악하다 | a | evil | quality
악화되다 | v | worsen | change | vi
악화되다 | v | deteriorate | change | vi subj:관계,건강,상태,상황,환경,치안
악화시키다 | v | worsen | change
악화하다 | v | worsen | change | vi
안기다 | v | give | transfer
안기다 | v | be held | state | 에=in 에게=by arg:품,팔,가슴
안기다 | v | deal | transfer | 에게=obj 에=obj obj:패배,타격,패
안기다 | v | bring | transfer | 에게=to 에=to obj:승리,우승,금메달,기쁨,감동,웃음,즐거움,행운,메달
안기다 | v | cause | transfer | 에게=to 에=to obj:고통,피해,손실,손해,상처,부담,실망,실망감
안내되다 | v | be announced | event | 에=to 에게=to
안내하다 | v | guide | transfer | 로=to
안내하다 | v | explain | speech | obj:방법,절차,내용,정보,사항
안녕하다 | a | well | state
안다 | v | hold | act
안다 | v | hug | act | near:꼭,서로,꽉
안다 | v | have | state | stative obj:@problem,부담,위험,과제,빚,한계,고민,상처,꿈
안다 | v | carry | act | obj:책임,고통,아픔,아쉬움,슬픔,기대,희망,기억,추억,마음,불안,비밀,패배,사연,부상
안다 | v | win | act | obj:우승컵,영광,트로피,상,금메달,승리
안달하다 | v | fret | emotion | vi
안도하다 | a | relieved | emotion
안되다 | v | go badly | event | vi
안되다 | a | unfortunate | emotion | subj:@person near:참,불쌍하다
안되다 | v | not work | event | vi subj:@device,@software,와이파이,인터넷,난방,냉방,에어컨,전화,환기,방음,온수,작동,충전,로그인,연결,결제
안락하다 | a | comfortable | quality
안마하다 | v | massage | act
안무하다 | v | choreograph | act
안배하다 | v | distribute | act
안습이다 | a | pathetic | quality
안심시키다 | v | reassure | emotion
안심하다 | v | feel relieved | emotion | vi
안심하다 | v | feel safe | emotion | vi near:먹다,이용하다,사용하다,맡기다,다니다,지내다,살다,밤,치안,안전
안쓰럽다 | a | pitiful | emotion
안온하다 | a | tranquil | quality
안이하다 | a | complacent | quality
안일하다 | a | complacent | quality
안장하다 | v | bury | act
안전하다 | a | safe | quality | 에서=from 에=from
안절부절못하다 | a | restless | emotion
안절부절하다 | a | restless | emotion
안정되다 | v | stabilize | change | vi
안정되다 | a | stable | quality | subj:직장,생활,삶,연기,수입,직업,자세,목소리,연기력
안정되다 | v | calm down | change | vi subj:마음,감정,@person
안정시키다 | v | stabilize | change
안정하다 | v | stabilize | change
안정화되다 | v | stabilize | change | vi
안정화하다 | v | stabilize | change
안주하다 | v | settle | state | vi 에=for
안착하다 | v | settle | event | vi
안착하다 | v | land safely | motion | vi 에=on subj:@vehicle,탐사선,위성,착륙선
안착하다 | v | reach | motion | 에=obj arg:루,1루,2루,결승,16강,8강,4강,궤도,본선,준결승
안치다 | v | put _ on to cook | act
안치하다 | v | lay _ to rest | act
안치하다 | v | enshrine | act | obj:불상,위패,사리,신주
안치하다 | v | place | act | arg:영안실,병원,장례식장
안타까워하다 | v | feel sorry | emotion | 을=about stative
안타깝다 | a | sad | emotion
안타깝다 | a | sad | emotion | subj:나,저,마음,심정,소식,사연
안하다 | v | not do | act
앉다 | v | sit | act | vi 에=on
앉다 | v | sit | act | vi 에=at arg:책상,식탁,테이블,탁자
앉다 | v | sit | act | vi 에=in arg:자리,좌석,앞,뒤,차,방,조수석,운전석,객석,관중석,카페,거실,휠체어,공원,그늘,구석
앉다 | v | land | act | vi 에=on subj:새,나비,파리
앉히다 | v | seat | act | 에=on
않다 | v | not do | act
알게 되다 | v | learn | thought
알게 되다 | v | get to know | thought | obj:@person,서로,그,그녀,너
알다 | v | know | thought | stative 로=as
알다 | v | understand | thought | stative obj:마음,뜻,심정,기분
알뜰하다 | a | thrifty | quality
알랑거리다 | v | fawn | act | vi 에게=over
알려 주다 | v | tell | speech | 에게=obj
알려 주다 | v | show | speech | 에게=obj obj:길,방법,법,위치,소중함,중요성,의미,가치 subj:연구,결과,자료,지도,화석,증거,그래프,표,영화,작품,드라마
알려 주다 | v | give | transfer | 에게=obj obj:정보,팁,주소,전화번호,번호,비밀번호,연락처
알려드리다 | v | tell | speech | 에게=obj
알려지다 | v | be known | state | 로=as 에=to 에게=to
알려지다 | v | become known | event | vi 로=as 에=to 에게=to arg:뒤늦다,처음,나중 subj:사실,소식,사연
알록달록하다 | a | colorful | color
알리다 | v | announce | speech | 에게=to
알리다 | v | tell | speech | 에게=obj arg:@person
알리다 | v | promote | speech | obj:문화,브랜드,매력,우수성,한국,제품,가치,중요성,관광,한식,한류,전통,아름다움,역사,정책,지역,독도,한글,이미지,장점
알리다 | v | signal | speech | obj:시작,끝,봄,출발,개막
알리다 | v | inform | speech | 에=obj 에게=obj 을=of arg:경찰,당국,회사,정부,직원,고객
알리다 | v | report | speech | 에=to 에게=to obj:사고,피해,범행,문제,문제점,위험,상황,실태,실상
알리다 | v | make _ known | speech | 에=to arg:외국,세계,해외,전세계,세상,국제사회
알리다 | v | reveal | speech | obj:사실,진실,진상
알맞다 | a | suitable | quality | 에=for 에게=for
알바하다 | v | work part-time | act | vi
알선하다 | v | arrange | act
알쏭달쏭하다 | a | puzzling | quality
알아내다 | v | find out | thought
알아내다 | v | figure out | thought | obj:방법,원인,이유,비밀,원리,정체,의미
알아듣다 | v | understand | thought | stative
알아맞히다 | v | guess | thought
알아먹다 | v | understand | thought | stative
알아보다 | v | find out | thought
알아보다 | v | recognize | perception | obj:@person,얼굴,나,그,그녀,너,목소리,재능,가치,글씨,진가
알아보다 | v | look | act | 을=for obj:집,방,일자리,직장,숙소,호텔,표,자리,직업,식당,맛집,학원,아파트,원룸,알바,곳,데
알아보다 | v | make out | perception | obj:글씨,글자,태그,형체,필체
알아보다 | v | look into | act | obj:방법,가격,정보,비용,학원비,티켓,항공권,월세,효과,원인,이유,조건,상품,대출,보험,내용,특징
알아주다 | v | appreciate | thought | stative
알아차리다 | v | notice | perception
알아채다 | v | notice | perception
알짱거리다 | v | hang around | act | vi
알짱대다 | v | hang around | act | vi
알차다 | a | fruitful | quality
알차다 | a | substantial | quality | subj:구성,내용,메뉴,프로그램,식사,조식,이야기,정보
앓다 | v | suffer | state | 을=from 로=from
앓다 | v | have | state | stative obj:감기,몸살,독감
앓아눕다 | v | fall ill | event | vi
암기하다 | v | memorize | thought
암담하다 | a | bleak | quality
암만하다 | v | try as one may | act | vi
암매장하다 | v | bury _ secretly | crime
암살하다 | v | assassinate | crime
암송하다 | v | recite | speech
암시하다 | v | suggest | speech
암시하다 | v | hint | speech | 을=at obj:결별,은퇴,결말,속편,자살,죽음,열애,출마
암울하다 | a | gloomy | quality
암팡지다 | a | plucky | quality
압도하다 | v | overwhelm | act
압류하다 | v | seize | act
압박하다 | v | pressure | act | comp=objto
압박하다 | v | press | act | obj:가슴,상처,신경,혈관,부위
압사하다 | v | be crushed to death | act
압송하다 | v | escort | act
압수하다 | v | seize | act
압축하다 | v | compress | act
앗다 | v | take | act
앗아가다 | v | take away | act
앙다물다 | v | clench | act
앙상하다 | a | gaunt | quality
앙증맞다 | a | cute | quality
앙칼스럽다 | a | fierce | quality
앙칼지다 | a | shrill | quality
앙큼하다 | a | sly | quality
앞당겨지다 | v | be moved up | event | 로=to
앞당기다 | v | move _ up | act | 로=to
앞당기다 | v | speed _ up | act | obj:산업화,통일,발전,회복,상용화,시대,실현,전환,도래
앞두다 | v | approach | state
앞두다 | v | await | state | obj:개봉,출시,방송,방영,발표,선고,판결,재판,표결,공개,발매,출간,승인,심사,시행,수술,통과,상장
앞두다 | v | prepare | act | 을=for obj:결혼,컴백,데뷔,출연,입대,출산,경기,시험,수능,공연,결혼식,이사,여행,복귀,상견례,취업,대결,계약,재계약,개교,개장,개막,창단
앞서가다 | v | be ahead | state | 을=of
앞서가다 | v | take the lead | act | vi 로=by near:골,경기,전반,후반,홈런,득점
앞서다 | v | be ahead | state | 을=of 에=of 에게=of
앞서다 | v | lead | state | 에=obj 에게=obj 로=by subj:팀,후보 near:점,포인트,경기,전반,후반,세트,쿼터,이닝,여론조사,지지율,득표
앞서다 | v | come first | state | vi subj:@emotion,걱정,말,마음
앞세우다 | v | put _ forward | act
앞세우다 | v | rely | act | 을=on obj:골,홈런,활약,타선,기술,기술력,가격,경쟁력,수비,공격력,자금력,품질,결승골,해트트릭
앞장서다 | v | take the lead | act | vi 에=in
앞지르다 | v | overtake | motion
애걸복걸하다 | v | beg | speech | 에게=obj comp=objto
애걸하다 | v | beg | speech | 에게=obj 을=for comp=objto
애교스럽다 | a | charming | quality
애꿎다 | a | innocent | quality
애끓다 | a | heartrending | emotion
애도하다 | v | mourn | emotion
애드립하다 | v | ad-lib | act | vi
애매모호하다 | a | ambiguous | quality
애매하다 | a | ambiguous | quality
애매하다 | a | awkward | quality | subj:위치,거리,시간,상황,입장 comp=to near:이용하다,쓰다,가다,걷다,먹다,보다
애매하다 | a | vague | quality | subj:답변,표현,기준,태도,말,설명
애먹다 | v | have trouble | state | vi 에=with
애무하다 | v | caress | act
애석하다 | a | regrettable | emotion
애쓰다 | v | try hard | act | vi comp=to
애용하다 | v | use _ regularly | act
애원하다 | v | beg | speech | 에게=obj comp=objto 을=for
애잔하다 | a | poignant | emotion
애절하다 | a | sorrowful | emotion
애정하다 | v | adore | act | stative
애지중지하다 | v | cherish | emotion
애창하다 | v | love to sing | act
애처롭다 | a | pitiful | emotion
애타다 | a | anxious | emotion
애태우다 | v | fret | emotion | vi
애통하다 | a | heartbreaking | emotion
애틋하다 | a | tender | emotion
애틋하다 | a | poignant | emotion | subj:사랑,이야기,장면,영화,로맨스,사연,이별
앳되다 | a | youthful | quality
야근하다 | v | work late | act | vi
야기하다 | v | cause | act
야단나다 | v | be in an uproar | state | vi
야단맞다 | v | be scolded | event | 에게=by
야단치다 | v | scold | speech
야릇하다 | a | strange | quality
야만시하다 | v | regard _ as barbaric | thought
야무지다 | a | shrewd | quality
야박하다 | a | heartless | quality
야비하다 | a | mean | quality
야속하다 | a | unkind | quality
야영하다 | v | camp | act | vi
야위다 | v | grow thin | change | vi
야유하다 | v | jeer | act | 을=at
야트막하다 | a | low | size
야하다 | a | racy | quality
야합하다 | v | collude | act | vi
약다 | a | shrewd | quality
약삭빠르다 | a | shrewd | quality
약소하다 | a | modest | size
약속드리다 | v | promise | speech | 에게=obj comp=to
약속하다 | v | promise | speech | comp=to 에게=obj
약정하다 | v | agree | speech | comp=to 을=to
약진하다 | v | make great strides | change | vi
약탈하다 | v | loot | crime
약하다 | a | weak | quality | 에=at
약하다 | a | vulnerable | quality | 에=to arg:열,추위,충격,더위,습기,공격,물,불,병충해,가뭄
약하다 | a | low | quality | subj:불
약하다 | a | light | quality | subj:비,바람,눈
약해지다 | v | weaken | change | vi
약혼하다 | v | get engaged | act | vi 와=to
약화되다 | v | weaken | change | vi 로=to
약화시키다 | v | weaken | change
약화시키다 | v | undermine | act | obj:안정,안정성,신뢰,민주주의,권위,노력,기반
약화하다 | v | weaken | change
얄궂다 | a | perverse | quality
얄밉다 | a | annoying | quality
얄팍하다 | a | shallow | quality
얇다 | a | thin | size
얌전하다 | a | well-behaved | quality
양극화하다 | v | polarize | change
양념하다 | v | season | act
양도하다 | v | transfer | transfer
양립하다 | v | coexist | state | vi
양보하다 | v | yield | transfer
양보하다 | v | give up | transfer | obj:자리,좌석
양보하다 | v | make concessions | act | vi 에게=to obj:-
양분하다 | v | divide _ in two | act
양산하다 | v | mass-produce | act
양성하다 | v | train | act
양육하다 | v | raise | act
양조하다 | v | brew | act
양지바르다 | a | sunny | quality
양치하다 | v | brush one's teeth | act | vi
양해하다 | v | understand | thought | stative
양호하다 | a | good | quality
얕다 | a | shallow | size
얕보다 | v | look down | thought | 을=on
얕잡다 | v | underestimate | thought
얘기하다 | v | talk | speech | 을=about
얘기하다 | v | tell | speech | 에게=obj obj:사실,비밀,진실,이유,것
어긋나다 | v | go | state | vi stative 와=against 에=against
어긋나다 | v | go wrong | event | vi subj:계획,일,관계,예상
어긋나다 | v | violate | state | 에=obj arg:규정,법,헌법,규칙,원칙,법률,국제법,조약,취지,정신,합의,협정,기준,지침,윤리,도리,형평성,절차
어긋나다 | v | contradict | state | 에=obj 와=obj arg:사실,진술,증거,주장,상식
어기다 | v | break | act
어김없다 | a | unfailing | quality
어눌하다 | a | inarticulate | quality
어두워지다 | v | get dark | change | vi
어두컴컴하다 | a | dark | color
어둑어둑하다 | a | dusky | color
어둑하다 | a | dim | color
어둠침침하다 | a | gloomy | color
어둡다 | a | dark | color
어둡다 | a | bleak | quality | subj:전망,미래
어둡다 | a | gloomy | quality | subj:표정,분위기,얼굴
어딨다 | v | be where | state
어떠하다 | a | any | quality
어떡하다 | v | do what | act | vi
어려워하다 | v | have difficulty | emotion | 을=with
어렴풋하다 | a | vague | quality
어렵다 | a | difficult | quality | comp=to 에게=for
어렵다 | a | needy | quality | subj:이웃,가정
어렵다 | a | hard | quality | comp=to 에게=for subj:형편,살림,시절,생활
어루만지다 | v | caress | act
어르다 | v | coax | act
어른거리다 | v | flicker | event | vi
어른답다 | a | mature | quality
어른스럽다 | a | mature | quality
어리다 | a | young | quality
어리다 | v | well up | event | vi subj:눈물
어리다 | a | little | quality | subj:소녀,소년,아이,꼬마,동생,왕자
어리둥절하다 | a | puzzled | emotion
어리버리하다 | a | clueless | quality
어리벙벙하다 | a | bewildered | emotion
어리석다 | a | foolish | quality
어리숙하다 | a | naive | quality
어림없다 | a | impossible | quality
어림잡다 | v | estimate | thought
어마어마하다 | a | enormous | size
어물거리다 | v | dither | act | vi
어물어물하다 | v | dither | act | vi
어물쩍대다 | v | equivocate | speech | vi
어벙하다 | a | dopey | quality
어색하다 | a | awkward | quality
어설프다 | a | clumsy | quality
어수룩하다 | a | naive | quality
어수선하다 | a | chaotic | quality
어스름하다 | a | dusky | color
어슬렁거리다 | v | wander | motion | vi
어슬렁대다 | v | prowl | motion | 을=around
어슬렁이다 | v | stroll | motion | 을=around
어슴푸레하다 | a | dim | color
어슷하다 | a | diagonal | quality
어여쁘다 | a | lovely | quality
어엿하다 | a | respectable | quality
어우러지다 | v | blend | state | vi 와=with stative
어우르다 | v | combine | act
어울리다 | v | suit | state | stative 에=obj 에게=obj 와=obj
어울리다 | v | go | state | vi stative 와=with 에=with arg:@food,@clothing,@color
어울리다 | v | hang out | act | vi 와=with arg:친구,사람,아이,또래,동료
어울리다 | v | fit | state | vi stative 에=obj 와=obj arg:분위기,역,역할,배역,영화,장면,상황,이미지,캐릭터,제목,이름,시대
어울리다 | v | go well together | state | vi stative subj:커플,두,조합 arg:서로
어이없다 | a | absurd | quality
어이없어하다 | a | dumbfounded | emotion
어이하다 | v | do what | act | vi
어정거리다 | v | loiter | motion | vi
어정쩡하다 | a | noncommittal | quality
어중간하다 | a | halfway | quality
어지간하다 | a | tolerable | quality
어지럽다 | a | dizzy | state
어지럽다 | a | chaotic | state | subj:세상,방,사회,정국,시대
어지럽히다 | v | disturb | act
어지럽히다 | v | mess _ up | act | obj:방,집,거실,책상,부엌
어지르다 | v | mess _ up | act
어질다 | a | benevolent | quality
어질어질하다 | a | dizzy | state
어쩌고저쩌고하다 | v | go on and on | speech | vi
어쩌다 | v | do what | act | vi
어쭙잖다 | a | presumptuous | quality
어찌하다 | v | do | act
어처구니없다 | a | absurd | quality
어필하다 | v | appeal | act | vi 에=to
어필하다 | v | highlight | act | 에게=to obj:매력,장점,강점,능력,자신,실력
어획하다 | v | catch | act
억누르다 | v | suppress | act
억눌리다 | v | be suppressed | state | 에=by
억류하다 | v | detain | act
억세다 | a | tough | quality
억압하다 | v | oppress | act
억압하다 | v | suppress | act | obj:자유,@emotion,권리,언론
억울하다 | a | unfair | emotion | comp=to
억울하다 | v | feel wronged | emotion | vi stative subj:@person,나,저
억울하다 | a | wrongful | quality | subj:죽음,옥살이,누명,처벌,해고
억울하다 | a | innocent | quality | subj:피해자,희생자,사람
억제하다 | v | suppress | act
억제하다 | v | curb | act | obj:인플레이션,물가,확산,수요,투기,상승,증가
억지스럽다 | a | far-fetched | quality
억척스럽다 | a | tenacious | quality
언급하다 | v | mention | speech | 에=obj 로=as
언도하다 | v | hand _ down | speech
언명하다 | v | declare | speech
언쟁하다 | v | argue | act | vi
언짢다 | a | displeased | emotion
얹다 | v | put | act | 에=on
얹혀살다 | v | live | state | vi 에게=off
얹히다 | v | be placed | state | 에=on
얻다 | v | get | act | 에서=from 에게=from
얻다 | v | gain | act | 에서=from 에게=from obj:인기,명성,지지,신뢰,힘,자신감,경험,지식,독립,자유,이익,설득력,공감,호응,통찰,통찰력,권력,시민권,주목,지위,우위,지지율,인지도,관심,기회,추진력,동력,탄력,용기,위안,깨달음,영예,명예,권리,신임,점수,실리,정당성,대중성,효과,성과
얻다 | v | obtain | act | 에서=from 에게=from obj:정보,허가,결과,승인,동의,데이터,자료,학위,@substance
얻다 | v | win | act | obj:표,의석,득표,승리
얻다 | v | earn | act | obj:별명,수익,소득,평판,자격
얻다 | v | learn | act | 에서=from obj:교훈
얻다 | v | develop | change | obj:병,@disease
얻다 | v | have | event | obj:아들,딸,아이,자식,손자
얻어맞다 | v | get hit | event | vi 에게=by
얻어먹다 | v | be treated | event | 을=to 에게=by
얻어터지다 | v | get beaten up | event | vi 에게=by
얼다 | v | freeze | change | vi
얼떨떨하다 | a | dazed | emotion
얼룩지다 | v | be stained | state | 로=with
얼리다 | v | freeze | act
얼버무리다 | v | gloss | speech | 을=over
얼빠지다 | a | dazed | state
얼싸안다 | v | embrace | act
얼씬거리다 | v | hang around | motion | vi
얼씬하다 | v | show up | act | vi
얼어붙다 | v | freeze | change | vi
얼얼하다 | a | numb | state
얼쩡거리다 | v | loiter | motion | vi
얼쩡대다 | v | hang around | act | vi
얼큰하다 | a | spicy | quality
얼토당토않다 | a | preposterous | quality
얽다 | v | bind | act
얽매다 | v | tie _ down | act
얽매이다 | v | be bound | state | 에=by
얽어매다 | v | bind | act
얽히고설키다 | a | entangled | state
얽히다 | v | be entangled | state | 에=in
얽히다 | v | be related | state | 에=to subj:이야기,사연,전설,추억,비밀,일화,에피소드,비화
엄격하다 | a | strict | quality | 에게=with 에=about
엄금하다 | v | prohibit _ strictly | speech
엄단하다 | v | punish _ severely | act
엄명하다 | v | strictly order | speech | comp=objto 에게=obj
엄밀하다 | a | strict | quality
엄벌하다 | v | punish _ severely | act
엄선하다 | v | select _ carefully | act
엄수되다 | v | be held | event | subj:발인,영결식,장례,장례식,추도식,추모식,안장식,발인식
엄수하다 | v | observe _ strictly | act
엄숙하다 | a | solemn | quality
엄습하다 | v | strike | event
엄연하다 | a | undeniable | quality
엄정하다 | a | strict | quality
엄중하다 | a | grave | quality
엄중하다 | a | stern | quality | subj:경고,항의,문책
엄중하다 | a | severe | quality | subj:처벌,징계,처분,제재
엄중하다 | a | strict | quality | subj:경계,감시,경비,단속,조치
엄청나다 | a | enormous | size
엄청나다 | a | huge | size | subj:실수,실책,성공,팬,차이,인기,규모,손실,스케일,반전,돈,양,비용,피해,소음,크기,변화,관심,부담,장점,도움
엄청나다 | a | tremendous | size | subj:감동,여운,노력,힘,연기,연기력,에너지,속도,재능,반응,충격,영향,성과,몰입감,매력
엄청나다 | a | amazing | quality | subj:베이커리,빵집,맛집,뷰,전망,경치,영화,작품,연기,배우,숙소,야경,명작
엄하다 | a | strict | quality
업그레이드하다 | v | upgrade | act | 로=to
업다 | v | carry _ on one's back | act
업데이트하다 | v | update | act
업되다 | v | perk up | act | vi
업로드하다 | v | upload | transfer
업신여기다 | v | look down | emotion | 을=on
업히다 | v | be carried | event | 에=on 에게=by
없애다 | v | get rid of | act | 에서=from
없애다 | v | remove | act | 에서=from obj:@concrete,냄새,얼룩,장벽
없애다 | v | abolish | act | obj:@law,제도,규제
없애다 | v | eliminate | act | obj:차별,빈곤,위험,가능성,필요,장애,오류,불평등,낭비
없애다 | v | destroy | act | obj:증거,물증,흔적,기록,문서,자료
없어지다 | v | disappear | event | vi
없어지다 | v | go missing | event | vi subj:지갑,가방,돈,열쇠,물건,짐,여권,아이
없어지다 | v | go away | event | vi subj:통증,증상,냄새,두통,걱정,@disease
없어지다 | v | be lost | event | subj:재미,의미,매력,긴장감,기회,일자리,의욕
엇갈리다 | v | be mixed | state
엇갈리다 | v | miss each other | event | vi subj:길,@person
엇갈리다 | v | conflict | state | vi stative subj:진술,주장,증언,입장,해석,이해관계
엇갈리다 | v | be divided | state | vi stative subj:의견,여론,찬반,전망,견해,시각,판단
엇나가다 | v | go astray | act | vi
엇바꾸다 | v | swap | act
엇바뀌다 | v | alternate | change | vi
엇비슷하다 | a | similar | quality | 와=to
엉거주춤하다 | a | hesitant | state
엉기다 | v | clot | change | vi
엉뚱하다 | a | wrong | quality
엉뚱하다 | a | quirky | quality | subj:성격,매력,생각,질문,상상,아이
엉뚱하다 | a | bizarre | quality | subj:등장,전개,결말,설정,소리,말,행동,대답,답변,발상,이야기
엉성하다 | a | sloppy | quality
엉클어지다 | v | get tangled | change | vi
엉큼하다 | a | sly | quality
엉키다 | v | get tangled | change | vi
엎다 | v | overturn | act
엎드리다 | v | lie face down | act | vi 에=on
엎드리다 | v | bow down | act | vi arg:바짝,납작,앞
엎어지다 | v | fall down | event | vi
엎지르다 | v | spill | act
엎질러지다 | v | be spilled | event
엎치다 | v | overturn | act
엎치락뒤치락하다 | v | seesaw | event | vi
에돌다 | v | go around | motion
에로틱하다 | a | erotic | quality
에워싸다 | v | surround | act
에워싸이다 | v | be surrounded | state | vi 에=by 에게=by 로=by
여간하다 | a | ordinary | quality
여겨지다 | v | be considered | thought | stative 로=obj comp=to
여겨지다 | v | be believed | thought | near:오래,오랜,한때,과거,학자
여과하다 | v | filter | act
여기다 | v | consider | thought | stative 로=obj
여닫다 | v | swing _ open and shut | act
여리다 | a | delicate | quality
여물다 | v | ripen | change | vi
여미다 | v | adjust | act
여성답다 | a | feminine | quality
여성스럽다 | a | feminine | quality
여실하다 | a | evident | quality
여울지다 | v | swirl | event | vi
여위다 | v | grow thin | change | vi
여유롭다 | a | relaxed | quality
여유롭다 | a | spacious | quality | subj:공간,방,좌석,거실,숙소,주차장
여유롭다 | a | leisurely | quality | subj:여행,산책,시간,아침,하루,휴가,식사,오후,삶,생활
여의다 | v | lose | event
여의찮다 | a | difficult | quality
여의하다 | a | feasible | quality
여전하다 | a | still the same | state
여전하다 | v | remain | state | vi stative subj:우려,논란,문제,불안,갈등,불확실성,의문,격차,차별,위험,가능성,불씨,관행,부담
여전하다 | a | unchanged | state | subj:미모,실력,모습,인기,연기,매력,맛,성격
여쭈다 | v | ask | speech | 에게=obj
여쭙다 | v | ask | speech | 에게=obj
여하하다 | a | any | quality
여행하다 | v | travel | motion | 을=in
역겹다 | a | disgusting | quality
역공하다 | v | counterattack | act
역력하다 | a | evident | quality | 에=on
역류하다 | v | flow backward | motion | vi
역설하다 | v | stress | speech
역성들다 | v | side | act | 을=with
역성장하다 | v | contract | change | vi
역습하다 | v | counterattack | act
역이용하다 | v | exploit | act
역임하다 | v | serve | act | 을=as
역전승하다 | v | come from behind to win | event | vi
역전패하다 | v | lose after leading | event | vi 에게=to
역전하다 | v | turn the tables | change | vi
역주행하다 | v | drive the wrong way | act | vi
역추적하다 | v | trace _ back | act
역투하다 | v | pitch hard | act | vi
역하다 | a | nauseating | quality
역행하다 | v | run counter | state | vi 에=to
엮다 | v | weave | act
엮다 | v | compile | act | 로=into obj:@text,글,이야기 arg:책
엮다 | v | link | act | 와=with obj:@person arg:@person
엮이다 | v | get entangled | change | vi
연결되다 | v | be connected | state | 에=to 와=to 로=by
연결되다 | v | lead | state | vi 로=to arg:@change,성과,결과,매출,사고,범죄,득점,골,감염,집단감염,소비,구매,투자,취업,수익,이익,피해,문제,실점,승리,패배,성공,실적
연결짓다 | v | link | act | 와=to
연결하다 | v | connect | act | 에=to 와=to 로=by
연계되다 | v | be linked | state | 에=to 와=to stative
연계하다 | v | link | act | 와=to 에=to
연관되다 | v | be related | state | 에=to 와=to stative
연관하다 | v | relate | state | 와=to
연구하다 | v | study | act
연기되다 | v | be postponed | event | 로=until
연기하다 | v | act | act | vi near:카메라,영화,드라마,배우,무대
연기하다 | v | postpone | act | 로=until obj:@meeting,@plan,@event,일정,계획,날짜,결정,발사,방문,개학,개봉,시행,출시,입대,상환,납부,표결,재판,훈련,제정,방한,전역,결혼식,시기,시점,발표,도입,투자,공사,공판,선고,처리,협상,전환,시험,이 arg:무기한,@time,잠정
연기하다 | v | play | act | obj:*,@person,역,역할,캐릭터,배역,인물
연달다 | v | follow one after another | event | vi
연대하다 | v | join forces | act | vi
연동하다 | v | link | act | 에=to 와=to
연락받다 | v | be contacted | event | 에게=by
연락하다 | v | contact | speech | 에게=obj 에=obj 와=obj 로=at
연로하다 | a | elderly | quality
연루되다 | v | be involved | state | 에=in 와=in stative
연루하다 | v | involve | state | 에=in
연마하다 | v | hone | act
연명하다 | v | survive | state | vi 로=on
연모하다 | v | adore | emotion | stative
연발하다 | v | repeat | act
연산하다 | v | calculate | act
연상시키다 | v | be reminiscent | state | 을=of stative
연상하다 | v | think | thought | 을=of
연설하다 | v | speak | speech | vi
연소하다 | v | burn | change
연속하다 | v | continue | event | vi
연수하다 | v | train | act | vi
연습하다 | v | practice | act | comp=ing
연애하다 | v | date | act | 와=obj
연약하다 | a | fragile | quality
연연하다 | v | cling | emotion | vi 에=to
연유하다 | v | stem | state | vi 에서=from
연잇다 | v | follow one after another | event | vi
연장하다 | v | extend | act | 로=to
연재하다 | v | serialize | act
연주하다 | v | play | act | 로=on
연착되다 | v | be delayed | event | vi
연착하다 | v | arrive late | event | vi
연체하다 | v | fall behind | act | 을=on
연출되다 | v | be directed | event
연출되다 | v | unfold | event | vi subj:장면,상황,진풍경,광경,모습,풍경,장관,명장면
연출하다 | v | direct | act
연출하다 | v | create | act | obj:분위기,장면,장관,스타일,효과,상황,풍경,기회,찬스,모습,진풍경,명장면,광경,룩,패션,느낌,이미지,공간
연파하다 | v | beat _ in succession | act
연하다 | a | light | color | subj:@color
연하다 | a | tender | quality | subj:고기,잎,살,육질
연하다 | a | weak | quality | subj:커피,차
연합하다 | v | unite | act | vi
연행되다 | v | be taken into custody | event | 에=by 에게=by
연행하다 | v | take _ into custody | act
연호하다 | v | chant | act
열거하다 | v | list | speech
열광시키다 | v | thrill | emotion
열광하다 | v | go wild | emotion | vi 에=over 에게=over
열나다 | v | have a fever | state | vi
열다 | v | open | act
열다 | v | hold | act | obj:@meeting,회의,기자회견,회견,파티,대회,행사,전시회,공연,콘서트,집회,회담,간담회,청문회,총회,토론회,위원회,운영위원회,이사회,소위,소위원회,본회의,국무회의,주주총회,의원총회,공청회,설명회,발표회,시사회,쇼케이스,팬미팅,사인회,개인전,포럼,세미나,심포지엄,워크숍,브리핑,시위,재판,공판,심리,접촉,실무접촉,협상,협의,이벤트,축제,잔치,박람회,경매,식,기념식,발대식,출범식,개소식,협약식,선포식,시상식,음악회,강좌,특강,강연,캠프,오디션,선거,경기,@sport
열다 | v | usher in | act | obj:시대
열등하다 | a | inferior | quality
열띠다 | a | heated | quality
열람하다 | v | view | perception
열렬하다 | a | passionate | quality
열렬하다 | a | ardent | quality | subj:신자,지지자,팬,신봉자
열리다 | v | be held | event | subj:@meeting,@sport,공판,재판,위원회,전시,공연,콘서트,경기,장터
열리다 | v | open | event | vi subj:문,창문,뚜껑,길,시대,가능성,마음,입,파일,상자,시장,@artifact,항구,신항,항로,국경,장,문호,판로,뱃길,기회,지평,세상,세계,서랍,지갑,자물쇠,현관문,대문,출입문,수문,지퍼,귀,눈
열리다 | v | grow | event | vi 에=on subj:열매,과일,사과,감
열망하다 | v | long | emotion | 을=for comp=to
열받다 | v | get mad | emotion | vi 에게=at
열심하다 | a | diligent | quality
열악하다 | a | poor | quality
열애하다 | v | date | act | 와=obj
열어젖히다 | v | throw _ open | act
열연하다 | v | give a passionate performance | act | 을=as vi
열연하다 | v | play _ passionately | act | obj:역,역할,배역,캐릭터,@person
열중하다 | a | absorbed | state | 에=in
열창하다 | v | belt _ out | act
엷다 | a | light | color
염두하다 | v | keep _ in mind | thought
염두해두다 | v | keep _ in mind | thought
염려스럽다 | a | worrying | emotion
염려하다 | v | worry | emotion | 을=about
염색하다 | v | dye | act
염원하다 | v | long | emotion | 을=for
염치없다 | a | shameless | quality
염탐하다 | v | spy | act | 을=on
염하다 | v | prepare _ for burial | act
엿듣다 | v | overhear | perception
엿보다 | v | get a glimpse | perception | 을=of
엿보다 | v | watch | perception | 을=for obj:기회,틈
엿보다 | v | peek | perception | 을=into obj:방,안,집
엿보이다 | v | be seen | state
영광스럽다 | a | glorious | quality
영글다 | v | ripen | change | vi
영락없다 | a | unmistakable | quality
영롱하다 | a | brilliant | quality
영리하다 | a | clever | quality
영면하다 | v | pass away | act | vi
영민하다 | a | intelligent | quality
영세하다 | a | small-scale | size
영속되다 | v | last forever | state | vi
영속하다 | v | last forever | state | vi
영악하다 | a | shrewd | quality
영업하다 | v | be open | state | vi stative
영업하다 | v | operate | act | vi subj:업체,회사,기업,은행,택시 arg:불법,무허가
영예롭다 | a | honorable | quality
영원하다 | a | eternal | quality
영위하다 | v | lead | act
영입하다 | v | recruit | act | 로=as
영입하다 | v | sign | act | 로=as obj:선수,공격수,투수,수비수,미드필더,골키퍼,용병,외국인,타자,스타 near:구단,이적,이적료,시즌,계약
영특하다 | a | bright | quality
영합하다 | v | pander | act | vi 에=to
영향받다 | v | be influenced | state | 에=by 에게=by
영험하다 | a | miraculous | quality
영화답다 | a | cinematic | quality
영화롭다 | a | glorious | quality
영화화되다 | v | be made into a movie | act
영화화하다 | v | make _ into a movie | act
옅다 | a | light | color | subj:황사,안개,화장,색,갈색
옅다 | a | thin | quality | subj:안개,구름,황사,연무
예감하다 | v | sense | thought
예견하다 | v | foresee | thought
예고되다 | v | be announced | event
예고되다 | v | be expected | state | subj:비,눈,태풍,폭우,한파,진통,난항,파장,충돌,접전,논란,변화,마찰,격돌,폭염,후폭풍,공방
예고되다 | v | be foreshadowed | event | subj:로맨스,전개,갈등,비극,반전,결말,러브라인
예고하다 | v | announce | speech
예고하다 | v | herald | speech | obj:변화,시대,돌풍,흥행,파란
예고하다 | v | signal | speech | obj:돌풍,대결,접전,진통,파장,인상,경쟁,활약,변신,강경,난항
예고하다 | v | warn | speech | 을=of obj:파업,보복,폭로,투쟁,총파업,수사,공격,제재
예금하다 | v | deposit | act
예기하다 | v | expect | thought
예단하다 | v | prejudge | thought
예리하다 | a | sharp | quality
예매하다 | v | book | act
예민하다 | a | sensitive | quality | 에=to
예민하다 | a | keen | quality | subj:감각,후각,청각,관찰력,눈
예방하다 | v | prevent | act
예방하다 | v | pay a visit | act | 을=to obj:@title
예방하다 | v | pay a courtesy call | act | 을=on obj:@title,@person,대통령,총리,의장,대표,여사,장관
예보되다 | v | be forecast | event
예보하다 | v | forecast | speech
예비하다 | v | prepare | act
예쁘다 | a | pretty | quality
예쁘장하다 | a | pretty | quality
예사롭다 | a | ordinary | quality
예상되다 | v | be expected | state | comp=to
예상하다 | v | expect | thought | stative
예속하다 | v | subordinate | act | 에=to
예스럽다 | a | quaint | quality
예습하다 | v | study _ in advance | act
예시하다 | v | illustrate | speech
예약하다 | v | book | act
예언하다 | v | predict | speech
예열하다 | v | preheat | act
예우하다 | v | treat _ with respect | act
예의주시하다 | v | watch _ closely | act
예정되다 | v | be scheduled | state | comp=to 에=for 로=for stative
예정하다 | v | schedule | act | 로=for 에=for
예찬하다 | v | praise | speech
예측하다 | v | predict | thought
예치하다 | v | deposit | act
예탁하다 | v | deposit | act
오가다 | v | go back and forth | motion | 을=between
오가다 | v | be exchanged | event | subj:말,대화,이야기,돈,의견,고성,논의,설전,공방,욕설,질문,덕담,금품,뒷돈,막말,얘기,언쟁,메시지
오가다 | v | travel | motion | 을=between subj:@vehicle,노선,여객선,항공편
오그라들다 | v | shrivel | change | vi
오그라지다 | v | shrivel | change | vi
오그리다 | v | curl _ up | act
오글오글하다 | a | cringeworthy | quality
오남용하다 | v | misuse | act
오다 | v | come | motion | vi 을=to
오다 | v | fall | event | vi subj:비,눈,소나기
오다 | v | arrive | motion | vi subj:편지,택배,소포,메일,이메일
오도하다 | v | mislead | act
오동통하다 | a | plump | quality
오뚝하다 | a | high | size
오락가락하다 | v | go back and forth | motion | vi
오락가락하다 | v | come and go | state | vi subj:온수,와이파이,비,신호,정신,인터넷,물,수압
오래가다 | v | last long | state | vi
오래다 | a | long | quality
오래되다 | a | old | quality
오래하다 | v | do _ for a long time | act
오르내리다 | v | go up and down | motion | vi
오르다 | v | rise | change | 에=to 로=to vi subj:@quantity,@money,가격,값,달러,원,%,퍼센트,포인트,주가,유가,기온,물가,금리,환율,요금,임금,집값,전셋값,지수,성적,점수,순위,지지율,시청률,평점,타율,체온,혈압,온도,수익,매출,인기
오르다 | v | climb | motion | 에=obj arg:산,언덕,계단,나무,@land obj:@land,산,언덕,계단,나무,사다리,절벽,탑,벽
오르다 | v | reach | motion | 에=obj arg:정상,결승,선두,준결승,경지,수준,본선,8강,4강,16강,강,결선,플레이오프,포스트시즌,궤도,본궤도,최고치,고지,결승전,한국시리즈
오르다 | v | board | motion | 에=obj arg:@vehicle
오르다 | v | go | motion | vi 에=on arg:무대,마운드,링
오르다 | v | ascend | motion | 에=to arg:왕위,자리,보위,제위
오르다 | v | be placed | event | 에=on arg:명단,목록,리스트,차트
오르다 | v | be nominated | event | 에=as arg:후보
오르다 | v | be ranked | state | 에=obj arg:위,순위,상위권,랭킹,등
오르다 | v | be listed | event | 에=in arg:호적,사전,족보,검색어,교과서
오르다 | v | become | change | 에=obj arg:회장,사장,대표,챔피언,득점왕,왕,황제,총리,대통령,스타덤,대상
오르다 | v | join | act | 에=obj arg:반열,대열
오르다 | v | set out | motion | vi 에=on arg:길,여정
오르락내리락하다 | v | go up and down | motion | vi
오리다 | v | cut _ out | act
오만하다 | a | arrogant | quality
오만하다 | a | haughty | quality | near:거만하다
오목하다 | a | concave | quality
오묘하다 | a | mysterious | quality
오물거리다 | v | chew | act
오므라들다 | v | shrivel | change | vi
오므리다 | v | pucker | act
오버하다 | v | overdo it | act | vi
오붓하다 | a | cozy | quality
오싹거리다 | v | shiver | state | vi
오열하다 | v | sob | act | vi
오염되다 | v | be contaminated | change | 에=with 로=with
오염시키다 | v | pollute | act
오염하다 | v | contaminate | act | 에=with 로=with
오용하다 | v | misuse | act
오인하다 | v | mistake | thought | 로=for
오종종하다 | a | small and crowded | quality
오죽하다 | a | terrible | quality
오판하다 | v | misjudge | act
오픈하다 | v | open | act
오해받다 | v | be misunderstood | event | 로=as
오해하다 | v | misunderstand | thought | 로=as
옥신각신하다 | v | bicker | speech | vi
옥죄다 | v | squeeze | act
옥죄이다 | v | be constricted | state | vi
온건하다 | a | moderate | quality
온난하다 | a | warm | quality
온당하다 | a | reasonable | quality
온순하다 | a | docile | quality
온유하다 | a | gentle | quality
온전하다 | a | intact | quality
온화하다 | a | mild | quality
온화하다 | a | gentle | quality | subj:@person,성격,미소,성품,표정
올곧다 | a | upright | quality
올드하다 | a | old-fashioned | quality
올라가다 | v | go up | motion | vi 에=to 로=to
올라가다 | v | climb | motion | 에=obj obj:산,계단,언덕,사다리 arg:산,나무
올라가다 | v | rise | change | vi 로=to subj:@quantity,온도,기온,가격,혈압,순위,요금,값,금리,물가,평점,시청률,점수,지지율,비율,확률,가치,수준,인기,연봉,임금,세금,보험료,부담,수위 arg:달러,원,%,퍼센트,가파르다
올라가다 | v | roll | event | vi subj:크레딧,자막
올라가다 | v | be posted | event | 에=on subj:글,사진,영상,동영상,게시물
올라서다 | v | rise | motion | vi 로=to 에=to arg:위,선두,정상,반열,대,수준,강국
올라서다 | v | step | motion | vi 에=onto arg:위,무대,계단,단상,의자
올라앉다 | v | sit | act | vi 에=on
올라오다 | v | come up | motion | vi
올라오다 | v | be posted | event | 에=on subj:글,사진,영상,댓글,게시물,동영상,청원,후기,리뷰,공지,제보,사연,게시글,트윗,내용 arg:인터넷,게시판,사이트,유튜브,트위터,페이스북,인스타그램,웨이보,커뮤니티,홈페이지,블로그,카페,SNS,온라인,계정
올라타다 | v | get | motion | vi 에=on 을=on
올려놓다 | v | put | act | 에=on
올려다보다 | v | look up | perception | 을=at
올려붙이다 | v | slap | act
올리다 | v | raise | act | 로=to
올리다 | v | post | act | 에=on obj:글,사진,영상,댓글,게시물,동영상,메시지,후기,리뷰,소감,인증샷,셀카,사과문,트윗,포스트,게시글,공지,의견,청원,해명,인증,내용,광고 arg:인터넷,게시판,사이트,유튜브,트위터,페이스북,블로그,인스타그램,홈페이지,SNS,커뮤니티,카페,계정,웨이보,온라인,웹사이트,채널
올리다 | v | put | act | 에=on arg:위,선반,탁자,책상,접시,명단,목록,무대,식탁,패스트트랙,안건,의제 로=on
올리다 | v | achieve | act | obj:성과,실적,성적,매출,전과
올리다 | v | earn | act | obj:수익,소득,수입,이익,매출
올리다 | v | score | act | obj:득점,점,골,타점
올리다 | v | hold | act | obj:결혼식,식,제사,예식
올리다 | v | offer | act | obj:기도,인사,절,감사
올리다 | v | upload | act | 에=to obj:파일,자료
올리다 | v | stage | act | obj:연극,공연,뮤지컬,오페라
올리다 | v | improve | act | obj:효율,품질,완성도,실력,성능,능률
올리다 | v | record | act | obj:승,승리,세이브,판매고,승점,어시스트,도움,리바운드
올바르다 | a | correct | quality
올바르다 | a | proper | quality | subj:자세,사용,사용법,방법,교육,이해,습관,식습관,인식,태도,역사관
올바르다 | a | right | quality | subj:길,선택,방향,결정,판단,일,조합
옭다 | v | bind | act
옭매다 | v | tie _ up | act
옭아매다 | v | ensnare | act
옮겨붙다 | v | spread | event | vi 에=to 로=to
옮기다 | v | move | transfer | 로=to 에서=from
옮기다 | v | transmit | transfer | obj:@disease,바이러스,균
옮기다 | v | translate | act | 로=into arg:@language,우리말
옮기다 | v | put | act | 에=into 로=into arg:행동,실천,실행
옮기다 | v | take | transfer | 로=to arg:병원,응급실,의료원,보건소,영안실,중환자실,경찰서,센터
옮기다 | v | change | act | obj:직장,회사,학교
옮기다 | v | adapt | act | 로=into arg:영화,드라마,스크린,뮤지컬,무대 obj:원작,소설,웹툰,만화
옮다 | v | spread | motion | vi
옮아가다 | v | shift | motion | vi
옳다 | a | right | quality
옴짝하다 | v | budge | act | vi
옴츠리다 | v | hunch | act
옴팍하다 | a | sunken | quality
옹골지다 | a | solid | quality
옹골차다 | a | sturdy | quality
옹립하다 | v | enthrone | act | 로=as
옹색하다 | a | cramped | quality
옹알거리다 | v | babble | speech
옹알대다 | v | babble | speech
옹알이하다 | v | babble | speech | vi
옹졸하다 | a | petty | quality
옹크리다 | v | curl up | act
옹호하다 | v | advocate | speech
옹호하다 | v | defend | speech | obj:@person,입장,권리,행동,인권,자유,결정,정책,행위,범죄,폭력,독재,정권,체제,북한,발언,포격,범죄자
와글거리다 | v | swarm | event | vi 로=with
와글대다 | v | swarm | event | vi 로=with
와닿다 | v | resonate | emotion | vi 에게=with 에=with
와전하다 | v | misrepresent | speech
와해시키다 | v | break _ up | act
와해하다 | v | collapse | change | vi
왁자지껄하다 | a | boisterous | quality
왁자하다 | a | noisy | quality
완간하다 | v | publish _ in full | act
완강하다 | a | stubborn | quality
완결하다 | v | complete | act
완고하다 | a | stubborn | quality
완곡하다 | a | indirect | quality
완공하다 | v | complete | act
완료하다 | v | complete | act
완만하다 | a | gentle | quality
완만하다 | a | gradual | quality | subj:@change,회복,성장,회복세,상승세
완벽하다 | a | perfect | quality
완불하다 | v | pay _ in full | transfer
완비하다 | v | be fully equipped | state | 을=with
완성하다 | v | complete | act
완수하다 | v | accomplish | act
완숙하다 | a | mature | quality
완승하다 | v | win decisively | event | vi 에게=against
완연하다 | a | obvious | quality
완전무결하다 | a | flawless | quality
완전하다 | a | complete | quality
완주하다 | v | finish | act
완충하다 | v | cushion | act
완충하다 | v | charge _ fully | act | near:배터리,시간,사용하다,충전
완파하다 | v | rout | act
완판되다 | v | sell out | act | vi
완판하다 | v | sell out | act
완패하다 | v | suffer a crushing defeat | event | vi 에게=to 에=to
완화하다 | v | ease | act
완화하다 | v | mitigate | act | obj:영향,악영향,피해,위험,충격,기후변화
완화하다 | v | relieve | act | obj:@disease,통증,증상,스트레스,고통
완화하다 | v | relax | act | 로=to obj:규제,기준,요건,조건,제한,규정,자격,거리두기,조치
왈가왈부하다 | v | argue | speech | 을=about
왕래하다 | v | go back and forth | motion | vi
왕림하다 | v | visit | motion | 에=obj
왕복하다 | v | travel back and forth | motion | 을=between
왕생하다 | v | be reborn | change | vi
왕성하다 | a | vigorous | quality
왕왕거리다 | v | blare | sound | vi
왜곡하다 | v | distort | act
왜소하다 | a | small | size
왜소화되다 | v | be diminished | change | vi
왠만하다 | a | ordinary | quality
왱왱거리다 | v | buzz | sound | vi
왱왱대다 | v | buzz | sound | vi
왱왱하다 | v | buzz | sound | vi
외다 | v | recite | speech
외다 | v | memorize | thought | obj:단어,이름,번호,대사,공식,구구단
외도하다 | v | have an affair | act | vi
외떨어지다 | a | isolated | state
외람되다 | a | presumptuous | quality
외람스럽다 | a | presumptuous | quality
외로워하다 | v | feel lonely | emotion | vi
외롭다 | a | lonely | emotion
외면하다 | v | ignore | act
외면하다 | v | shun | act | subj:소비자,관객,시청자,유권자,투자자,팬
외면하다 | v | look away | perception | 을=from obj:눈,시선,얼굴
외박하다 | v | stay out overnight | act | vi
외설스럽다 | a | obscene | quality
외식하다 | v | eat out | act | vi
외우다 | v | memorize | thought
외우다 | v | recite | speech | obj:주문,기도문,염불
외지다 | a | remote | quality
외출하다 | v | go out | motion | vi
외치다 | v | shout | speech
외치다 | v | call | speech | 을=for obj:개혁,자유,변화,독립,평화,민주주의,퇴진
외탁하다 | v | take after one's mother's side | state | vi stative
요구되다 | v | be required | state | stative 에게=of
요구받다 | v | be asked | event | 을=for comp=to
요구하다 | v | demand | speech | 에게=from 에=from
요구하다 | v | require | state | stative obj:능력,기술,노력,시간,지식,집중력,주의,인내 subj:@law,일,작업
요구하다 | v | call | speech | 을=for 에=from 에게=from obj:사퇴,퇴진,개혁,중단,철회,폐지,폐쇄,개선,대책,규명,조사,처벌,석방,해임,탄핵,재협상,단결,변화
요긴하다 | a | useful | quality
요동치다 | v | fluctuate wildly | change | vi
요동치다 | v | shake violently | motion | vi subj:@vehicle,땅,기체,선체,건물
요동치다 | v | pound | event | vi subj:심장,가슴
요란스럽다 | a | noisy | quality
요란하다 | a | loud | quality
요렇다 | a | like this | quality | post
요리하다 | v | cook | act
요망하다 | v | request | speech
요약하다 | v | summarize | speech
요염하다 | a | seductive | quality
요원하다 | a | a long way off | quality
요절나다 | v | be ruined | change | vi
요절내다 | v | destroy | act
요절하다 | v | die young | event | vi
요청하다 | v | ask | speech | comp=objto 에게=obj 에=obj 을=for
요청하다 | v | request | speech | 에게=from 에=from obj:자료,정보,지원,협조,지원군,환불,면담,승인,허가,망명,논평,참석,선처,도움,조사,수사,감사,구조,협력,출석,제출,공개,삭제,중단,연기,변경,인도,송환,개최,회담,재검토,심사,보호,파견,견적,수리,교체,취소,유예,자제
요하다 | v | require | state | stative
욕되다 | a | disgraceful | quality
욕먹다 | v | be criticized | event | 에게=by
욕보다 | v | have a hard time | state | vi
욕보이다 | v | humiliate | act
욕설하다 | v | swear | act | vi 에게=at
욕질하다 | v | swear | speech | 에게=at
욕하다 | v | curse | speech | 에게=at
용감무쌍하다 | a | fearless | quality
용감하다 | a | brave | quality
용납하다 | v | tolerate | act
용렬하다 | a | mediocre | quality
용맹하다 | a | valiant | quality
용서받다 | v | be forgiven | event | 을=for 에게=by
용서하다 | v | forgive | act
용솟음치다 | v | surge | event | vi
용이하다 | a | easy | quality | comp=to
용인하다 | v | tolerate | act
용접하다 | v | weld | act
용하다 | a | skilled | quality
용해하다 | v | dissolve | change
우거지다 | a | lush | quality | 로=with
우그러지다 | v | get dented | change | vi
우글거리다 | v | swarm | state | vi
우기다 | v | insist | speech | vi
우당탕대다 | v | clatter | sound | vi
우당탕하다 | v | clatter | sound | vi
우대하다 | v | give preference | act | 을=to
우둔하다 | a | stupid | quality
우뚝하다 | a | towering | size
우락부락하다 | a | rough-looking | quality
우람하다 | a | imposing | size
우러나다 | v | come out | event | vi 에서=of
우러나다 | v | come | event | vi 에서=from arg:마음,진심,가슴,경험
우러나오다 | v | spring | event | vi 에서=from
우러러보다 | v | look up | emotion | 을=to
우러르다 | v | look up | act | 을=to
우렁차다 | a | resounding | quality
우려내다 | v | steep | act
우려되다 | v | be feared | state | stative
우려먹다 | v | rehash | act
우려스럽다 | a | worrisome | emotion
우려하다 | v | be concerned | emotion | 을=about 에=about stative
우롱하다 | v | mock | act
우르릉대다 | v | rumble | sound | vi
우리다 | v | steep | act
우매하다 | a | ignorant | quality
우묵하다 | a | hollow | quality
우물거리다 | v | mumble | speech
우물쭈물하다 | v | hesitate | act | vi
우비다 | v | pick | act
우선시하다 | v | prioritize | thought
우선하다 | v | take precedence | state | vi 에=over stative
우선하다 | v | prioritize | act | obj:*
우세하다 | a | dominant | quality
우송하다 | v | mail | transfer
우수하다 | a | excellent | quality
우스꽝스럽다 | a | ridiculous | quality
우습다 | a | ridiculous | quality
우습다 | a | funny | quality | subj:이야기,농담,얘기,표정,장면,영화
우승하다 | v | win | event | 에서=obj
우아하다 | a | elegant | quality
우악스럽다 | a | rough | quality
우악하다 | a | rough | quality
우애롭다 | a | brotherly | quality
우연찮다 | a | unexpected | quality
우연하다 | a | accidental | quality
우왕좌왕하다 | v | flounder | act | vi
우울하다 | a | depressed | emotion
우울하다 | a | gloomy | emotion | subj:날씨,분위기,소식,전망,날,음악
우울하다 | a | depressing | emotion | subj:영화,이야기,내용,결말,드라마,현실,노래,스토리,장면
우울해하다 | a | depressed | emotion
우월하다 | a | superior | quality
우유부단하다 | a | indecisive | quality
우중충하다 | a | gloomy | quality
우직하다 | a | simple and honest | quality
우짖다 | v | screech | act | vi
우쭐거리다 | v | swagger | act | vi
우쭐대다 | v | show off | act | vi
우쭐하다 | a | proud | emotion
우회전하다 | v | turn right | motion | vi 에서=at
우회하다 | v | bypass | motion
욱신거리다 | v | throb | state | vi
운구하다 | v | carry | transfer
운동시키다 | v | exercise | act
운동하다 | v | exercise | act | vi
운동하다 | v | move | motion | vi subj:물체,입자,전자,행성
운명하다 | v | pass away | event | vi
운반하다 | v | carry | transfer
운송하다 | v | transport | transfer
운영하다 | v | run | act
운영하다 | v | operate | act | obj:기지,노선,공항,시스템,항공편,발전소,시설,서비스,제도,센터,기금,플랫폼,버스,열차,셔틀버스,상황실,창구,진료소,체계,위원회,본부,원전,공장,항로,반
운용하다 | v | operate | act
운용하다 | v | manage | act | obj:@money,자산,펀드
운용하다 | v | run | act | obj:팀,조직,제도,TF,프로그램
운운하다 | v | talk | speech | 을=about
운위하다 | v | speak | speech | 을=of
운전하다 | v | drive | act
운집하다 | v | gather | event | vi
운항하다 | v | operate | motion | vi
운항하다 | v | operate | act | obj:*
운행하다 | v | run | motion
운행하다 | v | operate | act | obj:@vehicle,노선,셔틀버스
울고불고하다 | v | bawl | act | vi
울긋불긋하다 | a | colorful | color
울다 | v | cry | act | vi
울다 | v | sing | act | vi subj:새,매미,귀뚜라미
울다 | v | crow | act | vi subj:닭,수탉
울렁거리다 | v | churn | state | vi
울렁이다 | v | churn | state | vi
울려오다 | v | ring out | event | vi
울려퍼지다 | v | ring out | sound | vi
울리다 | v | ring | event
울리다 | v | make _ cry | act | obj:@person,나,그녀,너
울리다 | v | sound | event | subj:경보,사이렌,경적,알람 obj:경보,경적,경종,사이렌
울리다 | v | echo | event | vi subj:소리,목소리,총성
울리다 | v | touch | act | obj:마음,가슴,심금
울리다 | v | move | act | obj:감성,관객,시청자,국민,영혼
울리다 | v | play | event | vi subj:애국가,음악,노래,국가
울먹거리다 | v | choke up | act | vi
울먹이다 | v | choke up | act | vi
울먹하다 | a | close to tears | emotion | post
울부짖다 | v | howl | speech | vi
울적하다 | a | gloomy | emotion
울창하다 | a | dense | quality
울퉁불퉁하다 | a | bumpy | quality
움직거리다 | v | stir | act
움직이다 | v | move | motion | 로=to
움찔거리다 | v | flinch | act | vi
움찔하다 | v | flinch | act | vi
움츠러들다 | v | shrink | change | vi
움츠리다 | v | hunch | act
움켜잡다 | v | grab | act
움켜쥐다 | v | grab | act
움키다 | v | clutch | act
움트다 | v | sprout | change | vi
웃기다 | a | funny | quality
웃기다 | v | make _ laugh | act | obj:@person,@group,나,저,우리,그,그녀,너,관객,사람
웃다 | v | laugh | act | vi 에=at 에게=at
웃다 | v | smile | act | vi 에게=at near:환하다,활짝,살짝,빙그레,미소,씩,빙긋이,밝다,해맑다,흐뭇하다,수줍다,카메라
웃돌다 | v | exceed | state | stative
웃어넘기다 | v | laugh _ off | act
웅거하다 | v | hold out | act | vi
웅대하다 | a | grand | size
웅변하다 | v | speak eloquently | speech | 을=of
웅비하다 | v | soar | motion | vi
웅성거리다 | v | murmur | speech | vi
웅얼거리다 | v | mumble | speech
웅얼대다 | v | mumble | speech
웅장하다 | a | magnificent | quality
웅크리다 | v | crouch | act | vi
웅크리다 | v | curl up | motion | vi arg:이불,침대,소파,담요,구석
원대하다 | a | ambitious | quality
원만하다 | a | amicable | quality
원만하다 | a | easygoing | quality | subj:성격,성품
원만하다 | a | smooth | quality | subj:진행,운영,소통
원망스럽다 | v | resent | emotion | 이=obj stative
원망하다 | v | resent | emotion | stative
원수지다 | v | become enemies | change | vi
원숙하다 | a | mature | quality
원용하다 | v | invoke | speech
원조하다 | v | aid | act
원통하다 | a | bitter | emotion
원하다 | v | want | emotion | stative comp=to 에게=from
원활하다 | a | smooth | quality | subj:활동,진행,운영,공급,의사소통,협력
원활하다 | a | clear | state | subj:구간,고속도로,도로,교통,소통,방향
월남하다 | v | defect to the South | motion | vi
월동하다 | v | spend the winter | act | vi
월등하다 | a | superior | quality
월반하다 | v | skip a grade | act | vi
월북하다 | v | defect to North Korea | act | vi
웬만하다 | a | ordinary | quality
위급하다 | a | critical | state
위대하다 | a | great | quality
위독하다 | a | critically ill | disease
위로받다 | v | be comforted | emotion | 에게=by 에서=by
위로하다 | v | comfort | speech
위문하다 | v | pay a consolation visit | act | 을=to
위반하다 | v | violate | crime
위배되다 | v | violate | state | stative 에=obj
위배하다 | v | violate | act
위법하다 | a | illegal | quality
위시하다 | v | include | state | stative
위압하다 | v | intimidate | act
위임받다 | v | be entrusted | event | 을=with 에게=by
위임하다 | v | delegate | transfer
위장하다 | v | disguise | act | 로=as
위조하다 | v | forge | crime
위중하다 | a | critical | state
위촉하다 | v | appoint | act | 로=as 에=as
위축시키다 | v | dampen | act
위축하다 | v | shrink | change | vi
위치되다 | v | be located | state | stative
위치하다 | v | be located | state | stative
위탁하다 | v | entrust | transfer
위태롭다 | a | precarious | state
위태위태하다 | a | precarious | state
위태하다 | a | precarious | state
위풍당당하다 | a | majestic | quality
위하다 | v | care | act | 을=for stative
위험스럽다 | a | dangerous | quality
위험천만하다 | a | extremely dangerous | quality
위험하다 | a | dangerous | quality | 에=to 에게=for comp=to
위협받다 | v | be threatened | event | 에게=by 에=by
위협하다 | v | threaten | act | comp=to
윙윙거리다 | v | buzz | event | vi
윙윙하다 | v | buzz | sound | vi
윙크하다 | v | wink | act | vi 에게=at
유감스럽다 | a | regrettable | emotion
유괴하다 | v | kidnap | crime
유구하다 | a | long | quality
유기하다 | v | abandon | act
유난스럽다 | a | fussy | quality
유난하다 | a | unusual | quality
유념하다 | v | keep _ in mind | thought | 에=obj
유능하다 | a | competent | quality
유능하다 | a | talented | quality | subj:기타리스트,배우,음악가,작가,예술가,감독,선수
유도하다 | v | induce | act | comp=objto
유도하다 | v | encourage | act | comp=objto obj:참여,투자,소비,경쟁,변화,인하,가입,구매,이용,사용,기부,개선,관심,창업,고용,분산,전환,절약,협력,개혁
유도하다 | v | derive | thought | 에서=from obj:공식,방정식,식
유도하다 | v | guide | act | obj:@vehicle,미사일,항공기,승객
유도하다 | v | lead | act | 로=to comp=objto obj:@person
유람하다 | v | tour | motion
유랑하다 | v | wander | motion | vi
유래되다 | v | originate | event | vi 에서=from
유래하다 | v | originate | event | vi 에서=from
유럽스럽다 | a | very European | quality
유력시되다 | v | be considered likely | state
유력하다 | a | likely | quality
유력하다 | a | leading | quality | subj:후보,주자,용의자
유력하다 | a | influential | quality | subj:가문,인사,정치인,신문
유력하다 | a | strong | quality | subj:증거,단서,가능성,대안,우승후보
유례없다 | a | unprecedented | quality
유료이다 | a | not free | quality
유리하다 | a | advantageous | quality | 에=for 에게=to
유리하다 | a | favorable | quality | 에=for 에게=to subj:조건,판결,환경,결과,여론,상황,증언,진술,기사
유리화하다 | v | vitrify | change
유린하다 | v | trample | crime
유망하다 | a | promising | quality
유머러스하다 | a | humorous | quality
유명무실하다 | a | nominal | quality
유명하다 | a | famous | quality | 로=for 에게=among
유발하다 | v | cause | act
유발하다 | v | provoke | act | obj:웃음,짜증,분노,논란,갈등,반감,폭소
유발하다 | v | arouse | act | obj:흥미,호기심,관심,궁금증,동기,공감
유배되다 | v | be exiled | event | 에=to 로=to
유별나다 | a | peculiar | quality
유별하다 | a | distinct | quality
유보하다 | v | withhold | act
유보하다 | v | postpone | act | obj:결정,계획,시행,파업,도입,인상
유보하다 | v | reserve | act | obj:판단,권리
유보하다 | v | put _ on hold | act | obj:표결,휴업,처리,추진,집행,사업,투자,배치,징계
유복하다 | a | well-off | quality
유사하다 | a | similar | quality | 와=to 에=to
유세하다 | v | campaign | act | vi
유수하다 | a | prominent | quality
유숙하다 | v | lodge | act | vi
유순하다 | a | docile | quality
유식하다 | a | knowledgeable | quality
유연하다 | a | flexible | quality
유예하다 | v | postpone | act
유용하다 | a | useful | quality | 에=for
유용하다 | v | misappropriate | crime | obj:@money,공금,자금,예산,기금
유의미하다 | a | significant | quality
유의하다 | v | note | thought | 에=obj comp=to
유의하다 | a | significant | quality | subj:차이,상관관계,영향,결과
유의하다 | v | pay attention | thought | vi 에=to arg:안전,건강,관리,위생,보안
유의하다 | v | be careful | thought | vi 에=of comp=to arg:사고,피해,교통안전,운전,화재,산불,빙판길,감기,일교차,안개,시설물
유익하다 | a | beneficial | quality | 에=to 에게=to
유익하다 | a | useful | quality | subj:정보,논의,대화,책,조언,경험,강의,시간,자료
유익하다 | a | informative | quality | subj:프로그램,방송,내용,영화,다큐,강연,교육,수업
유인하다 | v | lure | transfer
유일무이하다 | a | unique | quality
유일하다 | a | only | quality
유임되다 | v | remain in office | state | vi
유입되다 | v | flow | motion | vi 로=into 에=into
유입되다 | v | flow in | motion | vi subj:공기,황사,미세먼지,자금,인구,바이러스,한기
유입하다 | v | flow in | motion | vi 로=to 에=to
유장하다 | a | leisurely | quality
유전하다 | v | inherit | event
유지하다 | v | maintain | act | 로=at obj:관계,@quality,@quantity,균형,질서,평화,체제,정책,입장,지위
유지하다 | v | keep | act | obj:비밀,거리,자리,온도,균형,몸매,체중,건강,청결,선두,위,직,직위,의원직,타이틀,생명,침묵,컨디션,자세,신선도,금리,기준금리
유지하다 | v | uphold | act | obj:원심,판결,판단,형
유착하다 | v | collude | act | vi
유찰되다 | v | fail to attract a winning bid | event | vi
유찰하다 | v | fail to attract a winning bid | event | vi
유창하다 | a | fluent | quality | 에=in
유추하다 | v | infer | thought | 에서=from
유출되다 | v | be leaked | event | 로=to 에=to
유출되다 | v | spill | event | vi 로=into subj:기름,원유,토사,폐수,오염수,연료,@substance
유출하다 | v | leak | transfer
유치찬란하다 | a | utterly childish | quality
유치하다 | a | childish | quality | subj:영화,내용,행동,장난,대사,스토리,생각,짓,농담,@media,@text,설정,연출,전개,개그,유머,결말,코미디,액션,싸움,수준,발상,장면 arg:너무,좀,정말,진짜
유치하다 | v | attract | act | obj:*
유치하다 | v | host | act | obj:올림픽,월드컵,엑스포,대회,행사
유쾌하다 | a | delightful | emotion
유쾌하다 | a | cheerful | emotion | subj:@person,성격,분위기,웃음,호스트,목소리
유쾌하다 | a | pleasant | emotion | subj:경험,기억,일,기분,냄새
유통하다 | v | distribute | transfer
유포하다 | v | spread | transfer
유하다 | a | gentle | quality
유학하다 | v | study abroad | act | vi 로=in
유한하다 | a | finite | quality
유해하다 | a | harmful | quality | 에=to
유행시키다 | v | popularize | act
유행하다 | a | popular | state | 에게=among
유행하다 | v | spread | event | vi subj:@disease,바이러스
유행하다 | v | go around | event | vi subj:독감,감기,소문
유혹하다 | v | tempt | act | comp=objto
유효하다 | a | valid | quality
육갑하다 | v | act like a fool | act | vi
육박하다 | v | approach | state | 에=obj
육성하다 | v | foster | act
육성하다 | v | train | act | obj:인력,선수,전문가,지도자,연습생,신인
육중하다 | a | massive | size
윤간하다 | v | gang-rape | crime
윤색되다 | v | be embellished | change | vi
윤색하다 | v | embellish | act
윤택하다 | a | prosperous | quality
융기하다 | v | rise | change | vi
융성하다 | v | flourish | state | vi
융숭하다 | a | hospitable | quality
융통하다 | v | borrow | act
융합하다 | v | fuse | change
융화하다 | v | harmonize | act | vi
으깨다 | v | mash | act
으뜸가다 | a | foremost | quality
으르다 | v | threaten | speech
으르렁거리다 | v | growl | act | vi 에게=at
으르렁대다 | v | growl | act | vi 에게=at
으르렁하다 | v | growl | sound | vi 에게=at
으스대다 | v | show off | act | vi
으스러지다 | v | be crushed | event
으스스하다 | a | eerie | quality
으슥하다 | a | secluded | quality
으쓱거리다 | v | shrug | act
으쓱대다 | v | swagger | act
으쓱이다 | v | shrug | act
으쓱하다 | v | shrug | act
윽박지르다 | v | browbeat | speech
은거하다 | v | live in seclusion | state | vi
은근하다 | a | subtle | quality
은닉하다 | v | conceal | act
은둔하다 | v | live in seclusion | state | vi
은밀하다 | a | secret | quality
은신하다 | v | hide | act | vi
은은하다 | a | subtle | quality
은은하다 | a | soft | quality | subj:조명,빛,불빛,색,음악,소리,달빛
은퇴시키다 | v | retire | act
은퇴하다 | v | retire | act | vi 에서=from 을=from
은폐하다 | v | cover _ up | act
은혜롭다 | a | gracious | quality
을러대다 | v | browbeat | speech
을러메다 | v | threaten | speech
을씨년스럽다 | a | bleak | quality
읊다 | v | recite | speech
읊조리다 | v | recite | speech
음란하다 | a | obscene | quality
음미하다 | v | savor | perception
음복하다 | v | partake | act | 을=of
음산하다 | a | gloomy | quality
음습하다 | a | dank | quality
음용하다 | v | drink | act
음울하다 | a | gloomy | quality
음주하다 | v | drink | act | vi
음침하다 | a | gloomy | quality
음탕하다 | a | lewd | quality
음해하다 | v | slander | act
음험하다 | a | insidious | quality
음흉하다 | a | sly | quality
읍소하다 | v | plead | speech | 에게=with
읍하다 | v | bow | act | vi
응결하다 | v | condense | change | vi
응고되다 | v | coagulate | change | vi
응고하다 | v | coagulate | change | vi
응낙하다 | v | consent | speech | 을=to 에=to
응달지다 | a | shady | quality
응답하다 | v | respond | speech | vi 에=to
응대하다 | v | attend | act | 을=to
응모하다 | v | enter | act | 에=obj
응수하다 | v | respond | speech | vi 에=to
응시하다 | v | stare | perception | 을=at
응시하다 | v | take | act | 에=obj arg:시험,고시,수능 obj:시험
응어리지다 | v | fester | state | vi
응얼거리다 | v | mumble | speech
응용하다 | v | apply | act | 에=to
응원하다 | v | cheer | act | 을=for
응원하다 | v | support | act | obj:꿈,도전,결정,선택,활동,앞날,미래,사랑,노력,영화,드라마,배우,감독,작품
응징하다 | v | punish | act
응찰하다 | v | bid | act | vi 에=for
응축하다 | v | condense | act
응하다 | v | respond | act | vi 에=to
응하다 | v | agree | act | vi 에=to arg:인터뷰,협상,대화,조사
의거하다 | v | be based | state | 에=on
의결하다 | v | approve | act | comp=to obj:안,@plan,@law,@text
의결하다 | v | vote | act | comp=to obj:-
의기소침하다 | a | dispirited | emotion
의기양양하다 | a | triumphant | emotion
의논하다 | v | discuss | speech
의도하다 | v | intend | thought | stative comp=to
의롭다 | a | righteous | quality
의뢰하다 | v | request | speech | 에=from 에게=from comp=objto
의뢰하다 | v | commission | speech | 에=obj 에게=obj comp=objto near:여론조사,조사하다,설문조사,리얼미터,갤럽,용역,제작
의무화하다 | v | make _ mandatory | act
의문스럽다 | a | questionable | quality
의문시되다 | v | be questioned | state
의문이다 | a | questionable | quality
의뭉스럽다 | a | sly | quality
의뭉하다 | a | sly | quality
의미심장하다 | a | meaningful | quality
의미하다 | v | mean | state | stative
의식하다 | a | conscious | thought | 을=of
의심되다 | v | be suspected | thought | 로=to_be stative comp=of
의심받다 | v | be suspected | thought | 로=of 을=of stative comp=of
의심스럽다 | a | suspicious | quality
의심스럽다 | a | questionable | quality | subj:진정성,의도,능력,자질,효과,실효성,신뢰성,정신세계,수준,진위,안목
의심쩍다 | a | suspicious | quality
의심하다 | v | suspect | thought | stative
의심하다 | v | doubt | thought | stative obj:능력,진정성,말,눈,귀,존재,효과,사랑,나,너,자신,실력,진심,의도,진위,신빙성,정당성,안목
의아스럽다 | a | puzzling | quality
의아하다 | a | puzzling | emotion
의아하다 | a | puzzled | emotion | subj:나,저,표정,얼굴,그,그녀,눈
의아해하다 | a | puzzled | emotion | 을=by
의역하다 | v | translate _ freely | act
의연하다 | a | resolute | quality
의외롭다 | a | unexpected | quality
의인화하다 | v | personify | act
의절하다 | v | cut ties | act | vi
의젓하다 | a | mature | quality
의존하다 | v | rely | state | 에=on 에게=on 을=on vi
의좋다 | a | close-knit | quality
의지하다 | v | rely | state | 에=on 에게=on 을=on
의탁하다 | v | entrust | transfer
의하다 | v | be based | state | 에=on
이간질하다 | v | drive a wedge | act | 을=between
이감하다 | v | transfer | act
이관하다 | v | transfer | transfer | 로=to
이글거리다 | v | blaze | event | vi
이기다 | v | win | act | 에=against 에게=against 와=against obj:경기,게임,전쟁,싸움,선거,재판,소송,내기,시합,승부,대결
이기다 | v | beat | act | obj:@agent,@country,@city 로=obj
이기다 | v | overcome | act | obj:@emotion,@disease,어려움,고통,시련,역경,유혹,위기,추위,더위
이기다 | v | withstand | act | obj:무게,압력,충격,하중
이끌다 | v | lead | act | 로=to
이끌다 | v | draw | act | obj:관심,호응,공감,시선,참여,반응,웃음
이끌다 | v | drive | act | obj:상승,성장,강세,상승세,흥행,변화,혁신,발전,증가,실적,회복
이끌리다 | v | be drawn | event | 에=by 에게=to
이끌어 내다 | v | bring _ about | act
이끌어 내다 | v | draw | act | 에게=from obj:호평,공감,호응,관심,반응,웃음,참여,박수,찬사
이끌어 내다 | v | win | act | 에게=from obj:합의,동의,지지,양보,승리,판결,협력,투자
이농하다 | v | leave farming | act | vi
이다 | v | be | state | stative vi
이다 | v | carry _ on one's head | act | obj:짐,물동이,광주리,보따리
이단시하다 | v | regard _ as heretical | thought
이동시키다 | v | move | motion | 로=to 에서=from
이동하다 | v | move | motion | vi 로=to 에서=from
이동하다 | v | migrate | motion | vi subj:철새,새,유목민
이동하다 | v | move | motion | 로=to obj:@artifact,파일,커서,위치,자리
이동하다 | v | get around | motion | vi 로=by near:편하다,편리하다,쉽다,불편하다,수월하다,용이하다
이동하다 | v | travel | motion | vi 로=by arg:차,버스,지하철,택시,기차,도보,트램,메트로,자전거,대중교통,승용차,비행기,렌터카,항공편
이러다 | v | do this | act | vi
이러이러하다 | a | such and such | quality
이러저러하다 | a | various | quality
이렇다 | a | like this | quality | post
이롭다 | a | beneficial | quality | 에=to
이루다 | v | achieve | act | obj:성장,목표,목적,업적,성과,쾌거,발전,통일,평화,성공,혁신,기적,독립,승리,우승
이루다 | v | form | act | obj:무리,떼,경계,층,짝,쌍,구조,기초,근간,토대,일부,부분,숲,군집,집단,형태,핵심,중심,@group,@place,@concrete,문장,원,대열,산맥,군락,가정,단어
이루다 | v | make up | state | obj:대부분,다수,주류,대다수,절반 stative
이루다 | v | fulfill | act | obj:꿈,소원,소망,뜻
이루다 | v | reach | act | obj:합의,절정,타협
이루다 | v | start | act | obj:가정
이루다 | v | form | state | stative obj:내용,바탕,주축,골격,강,왕국,사회,쌍벽,대칭,각
이루다 | v | strike | act | obj:균형
이루어지다 | v | take place | event | vi
이루어지다 | v | consist | state | vi 로=of stative arg:부분,요소,단어,개,명,@substance,섬,원자,세포,장,층,주,회원,학생,전문가,그룹,종류,가지,@concrete,@unit,@person,@group,@text,단,하나
이루어지다 | v | come true | event | vi subj:꿈,소원,소망,기도,예언,희망,바람,사랑
이루어지다 | v | be made | event | subj:결정,발견,투자,진전,시도,발표,지급,변경,노력
이루어지다 | v | be carried out | event | subj:조사,연구,수사,검사,작업,공격,실험,수술,개혁,평가,분석,단속,처벌,교육,치료,매복
이루어지다 | v | be reached | event | subj:합의,타협
이루어지다 | v | be achieved | event | subj:통일,평화,성장,발전,목표,비핵화,통합
이룩하다 | v | achieve | act
이뤄지다 | v | take place | event | vi
이뤄지다 | v | consist | state | vi stative 로=of arg:부분,개,@substance,명,요소,단어,섬,원자,세포,장,하나,@concrete,@unit,@group,가지
이뤄지다 | v | come true | event | vi subj:꿈,소원,소망
이뤄지다 | v | be made | event | subj:합의,결정,투자,조치,개선,변화,계약,거래,지원,보상,지급,발표,인사,배송,결제,신고,진전,시도
이뤄지다 | v | be carried out | event | subj:조사,연구,수사,검사,작업,공격,실험,수술,개혁,평가,분석,단속,처벌,교육,치료,점검,감사,공사,촬영,수색,구조,접종,방역,심사,검증,관리
이뤄지다 | v | be achieved | event | subj:통일,평화,성장,발전,목표,비핵화,정권교체,단일화,매출,성과,통합
이륙하다 | v | take off | motion | vi 을=from
이르다 | v | reach | motion | 에=obj 에게=obj stative
이르다 | a | early | quality | subj:아침,시간,시기,시각,새벽,봄,나이,저녁,오후,단계,때 near:아직,너무,예년,평년,예상,예정
이르다 | v | refer | speech | 을=to obj:것,현상,사람,상태 arg:통틀어
이르다 | v | tell | speech | 에게=obj arg:엄마,선생님,아빠 obj:길,방법,주소
이르다 | v | amount | state | vi stative 에=to arg:원,달러,유로,엔,위안,@currency,건,톤
이름나다 | a | famous | quality | 로=for
이리하다 | v | do this | act | vi
이만저만하다 | a | ordinary | quality
이만하다 | a | this good | quality | post
이미지화하다 | v | visualize | act
이바지하다 | v | contribute | act | vi 에=to
이발하다 | v | get a haircut | act | vi
이별하다 | v | part | act | vi
이분되다 | v | be divided in two | change | vi 로=into
이쁘다 | a | pretty | quality
이사하다 | v | move | motion | vi
이상스럽다 | a | strange | quality
이상야릇하다 | a | odd | quality
이상하다 | a | strange | quality
이송되다 | v | be taken | motion | 로=to 에=to
이송하다 | v | transport | transfer | 에=to 로=to
이송하다 | v | take | transfer | 에=to 로=to arg:병원,응급실,의료원
이송하다 | v | transfer | transfer | 에=to 로=to arg:검찰,검찰청,법원,교도소,구치소 obj:사건
이수하다 | v | complete | act
이슥하다 | a | late | quality
이식하다 | v | transplant | transfer | 에=into 에게=into
이악스럽다 | a | tenacious | quality
이야기하다 | v | talk | speech | 을=about
이야기하다 | v | tell | speech | obj:사실,진실,비밀,이야기,모든것
이양하다 | v | hand _ over | transfer
이어 가다 | v | continue | act
이어 가다 | v | maintain | act | obj:관계,인연,기조,전통,명맥,분위기,선두,우정,리드,인기
이어받다 | v | inherit | act | 에게=from
이어지다 | v | continue | event | vi subj:더위,추위,폭염,한파,장마,비,눈,날씨,정체,가뭄,상승세,하락세,강세,약세,부진,침체,불황,논란,공방,행렬,발길,행진,시위,열대야,인기,전통,관심,갈등,대치
이어지다 | v | lead | event | vi 로=to arg:@abstract,@change,@crime,사고,사망,결과,전쟁,충돌,@event,@state,골,결승골,성공,발전,증가,감소,문제,위기,계약,구매,소비,투자,고용,취업,결혼,실점,득점,승리,패배,참사,피해,감염,확산,상승,하락,폐쇄,수사,처벌,소송,파업,폭력,싸움,논란,갈등,흥행 subj:길,도로,계단,통로
이어지다 | v | be connected | state | 와=to 로=by near:다리,서로
이어지다 | v | follow | event | vi subj:질문,비판,박수,침묵,공연,비난
이어지다 | v | keep coming | event | vi subj:글,댓글,제보,문의,반응,신고,증언,폭로,후기,호평,찬사,성금,기부,전화
이완하다 | v | relax | change
이용하다 | v | use | act | 로=as 에=for obj:호스트,에어비앤비,대중교통,서비스,시설,숙소
이용하다 | v | take advantage | act | 을=of obj:기회,약점,틈,허점,혼란,@person
이용하다 | v | take | act | obj:버스,지하철,택시,기차,열차
이웃하다 | a | adjacent | state | 와=to 에=to
이입하다 | v | empathize | emotion | vi 에=with 에게=with
이장하다 | v | rebury | act
이적하다 | v | move | motion | vi 로=to 에서=from
이전하다 | v | relocate | motion | 로=to
이전하다 | v | transfer | transfer | obj:기술,소유권,권리,재산,권한,자산
이주시키다 | v | relocate | motion | 로=to
이주하다 | v | migrate | motion | vi
이주하다 | v | move | motion | vi 로=to subj:@kin,가족,@given,@surname,그,그녀,나,주민
이죽거리다 | v | sneer | speech | vi
이지러지다 | v | wane | change | vi
이직하다 | v | change jobs | act | vi
이채롭다 | a | striking | quality
이첩하다 | v | refer | transfer | 로=to
이체하다 | v | transfer | transfer | 로=to 에=to
이탈하다 | v | break away | motion | 을=from
이탈하다 | v | leave | motion | obj:근무지,현장,부대,숙소,자리,대열,궤도,차선,경로,팀
이탈하다 | v | derail | motion | vi obj:선로
이해되다 | v | make sense | thought | vi stative
이해되다 | v | be understood | thought | 로=as stative subj:개념,용어,현상,의미
이해받다 | v | be understood | event | 에게=by
이해시키다 | v | make _ understand | speech
이해하다 | v | understand | thought | stative 로=as
이행하다 | v | implement | act
이행하다 | v | fulfill | act | obj:의무,약속,책임,공약,계약,조건,합의,임무,병역,역할,채무
이행하다 | v | shift | change | obj:- 로=to
이행하다 | v | carry _ out | act | subj:계획,교육,약속,합의,조치,공약,정책
이혼하다 | v | divorce | act | 와=obj
익다 | v | ripen | change | vi
익다 | v | be cooked | change | subj:고기,밥,감자,면,생선,달걀,닭,국수
익다 | a | familiar | state | arg:손,눈,귀,몸
익다 | v | cook | change | vi subj:양파,속,야채,채소,쌀,파스타,삼겹살,새우,조개,라면,계란,만두,스테이크
익다 | v | ferment | change | vi subj:김치,술,장
익사하다 | v | drown | event | vi
익살맞다 | a | comical | quality
익살스럽다 | a | comical | quality
익숙하다 | a | familiar | state | 에=with 에게=to
익숙하다 | a | used | state | 에=to arg:생활,것,환경,추위,더위,날씨,@act,@artifact,@media,액션,방식,문화,맛,소음,사용,시스템
익숙해지다 | v | get used | change | vi 에=to 에게=to 이=to
익히다 | v | learn | thought
익히다 | v | cook | act | obj:@food near:불,오븐,끓이다
인가하다 | v | authorize | act
인계하다 | v | hand _ over | transfer | 에=to 에게=to
인기이다 | a | popular | quality | 에게=with
인내하다 | v | endure | act
인도하다 | v | lead | act | 로=to
인도하다 | v | hand _ over | transfer | obj:신병,범인,용의자,시신,선박,물품,차량
인멸하다 | v | destroy | act
인사드리다 | v | greet | speech | 에게=obj
인사하다 | v | greet | speech | 에게=obj 와=obj
인상되다 | v | rise | change | vi 로=to
인상하다 | v | raise | act | 로=to
인색하다 | a | stingy | quality | 에=with
인선하다 | v | select | act
인솔하다 | v | lead | act
인쇄하다 | v | print | act | 에=on
인수하다 | v | acquire | transfer | 에게=from
인수하다 | v | take over | transfer | obj:업무,권리,경영권,정권,가게,부채
인식되다 | v | be seen | thought | 로=as stative
인식되다 | v | be recognized | event | 로=as subj:지문,얼굴,카드,음성,바코드,장치
인식시키다 | v | make _ aware | speech
인식하다 | v | recognize | thought | 로=as stative
인식하다 | v | perceive | thought | 로=as stative arg:위협,문제,대상,기회,적,존재,것,수단,부정적,긍정적
인양하다 | v | salvage | act
인양하다 | v | recover | act | obj:시신,사체,시체,유해,블랙박스,잔해
인용되다 | v | be quoted | event | 에=in
인용하다 | v | cite | speech
인용하다 | v | quote | speech | obj:말,구절,시,문장,발언
인용하다 | v | grant | act | obj:가처분,신청,청구,항고
인용하다 | v | uphold | act | obj:탄핵,소추안
인자하다 | a | benevolent | quality
인접하다 | a | adjacent | state | 에=to 와=to
인정되다 | v | be recognized | event | 로=as
인정되다 | v | be established | event | subj:혐의,사실,과실,책임,인과관계,고의,유죄
인정되다 | v | be accepted | event | 로=as subj:증거,주장,이유,사유,정답,예외
인정받다 | v | be recognized | event | 로=as 을=for 에게=by
인정하다 | v | admit | speech | 로=as obj:잘못,실수,혐의,범행,책임,패배,사실,열애,교제,과실
인정하다 | v | acknowledge | speech | 로=as obj:필요,한계,차이,존재
인정하다 | v | recognize | act | 로=as obj:권리,독립,국가,정부,가치,공로,능력,자격,주권,필요성,결혼,@person,@country,순직,산재,재해,공적,업적,천재성,실력,소유권,지위,정당방위,효력,효과,난민,예외,학력,경력,권한,다양성,정당성 arg:공식적,정식
인정하다 | v | find | thought | 로=obj arg:유죄,무죄
인준하다 | v | confirm | act
인증하다 | v | certify | act
인지하다 | v | recognize | thought | stative
인출하다 | v | withdraw | transfer | 에서=from
인터뷰하다 | v | interview | speech | 와=obj
인하다 | v | be caused | state | 로=by 에=by
인하하다 | v | cut | act | 로=to
인허하다 | v | authorize | act
일갈하다 | v | scold | act
일관되다 | a | consistent | quality
일관하다 | v | stick | act | 로=to
일괄하다 | v | lump _ together | act
일구다 | v | build | act
일구다 | v | cultivate | act | obj:밭,땅,논,텃밭,농장
일그러뜨리다 | v | contort | act
일그러지다 | v | be distorted | change
일깨우다 | v | awaken | act
일깨우다 | v | remind | speech | 에게=obj 을=of obj:중요성,소중함,가치,의미,필요성,사실,위험성
일다 | v | arise | event | vi
일다 | v | rise | event | vi subj:파도,바람,먼지,물결,불길,거품
일다 | v | erupt | event | vi subj:논란,소동,파문,논쟁,공방
일다 | v | grow | change | vi subj:비판,비난,여론,우려,의혹,관심,반발
일단락되다 | v | be settled | event
일단락하다 | v | wrap _ up | act
일러두다 | v | tell | speech | 에게=obj comp=objto
일러바치다 | v | tattle | speech | 을=about
일렁거리다 | v | sway | motion | vi
일렁이다 | v | sway | motion | vi
일맥상통하다 | a | in line | state | 와=with post
일목요연하다 | a | clear | quality
일반화되다 | v | become common | change | vi
일반화하다 | v | generalize | thought
일변하다 | v | change completely | change | vi
일별하다 | v | glance | perception | 을=at
일본스럽다 | a | very Japanese | quality
일사불란하다 | a | orderly | quality
일삼다 | v | engage | act | 을=in
일삼다 | v | commit _ repeatedly | crime | obj:@crime,행위,폭행,폭력,범죄,횡포
일상화하다 | v | make _ routine | change
일소하다 | v | sweep _ away | act
일신하다 | v | renew | act
일어나다 | v | happen | event | vi 에게=to
일어나다 | v | occur | event | vi 에게=to subj:변화,현상,반응,지진,폭발,분열,과정,작용
일어나다 | v | get up | motion | vi subj:@person arg:아침,침대,자리,새벽,의자,잠,일찍,시,벌떡,먼저,매일 arg:일찍,아침
일어나다 | v | happen | event | vi 에게=to subj:일,무엇,뭐,기적,사고,사건
일어나다 | v | break out | event | vi subj:전쟁,폭동,불,화재,싸움,반란,혁명,내전
일어나다 | v | stand up | motion | vi 에서=from arg:벌떡,소파,바닥,좌석
일어나다 | v | arise | event | vi subj:논란,갈등,의문,분쟁,문제,붐,운동,움직임,혼란,소동
일어서다 | v | stand up | motion | vi
일없다 | a | unnecessary | quality
일용하다 | v | use _ daily | act
일원화하다 | v | unify | act
일으키다 | v | cause | act
일으키다 | v | start | act | obj:전쟁,반란,폭동,혁명,사업,운동
일으키다 | v | stage | act | obj:쿠데타,정변
일으키다 | v | raise | act | obj:몸,먼지,군사,군대
일으키다 | v | help _ up | act | obj:@person
일으키다 | v | arouse | act | obj:흥미,관심,호기심,공감,경외감,분노,반감,욕구,향수,동정심,궁금증
일으키다 | v | create | act | obj:돌풍,바람,반향,붐,신드롬,파란,기적,시너지,효과
일임하다 | v | entrust | transfer
일정하다 | a | constant | quality
일정하다 | a | certain | quality | subj:기간,조건,금액,수준,기준,요건,자격,범위,비율
일정하다 | a | regular | quality | subj:간격,수입,패턴,직업,시간,영업시간,주기,리듬,생활,소득,주거,거처
일조하다 | v | contribute | act | vi 에=to comp=to
일주하다 | v | travel | motion | 을=around
일천하다 | a | short | quality
일축하다 | v | dismiss | speech | 로=as 에=obj
일취월장하다 | v | improve rapidly | change | vi
일치시키다 | v | match | act | 에=to 와=with
일치하다 | v | match | state | 와=obj 에=obj stative
일컫다 | v | refer | speech | 을=to 로=as stative
일컬어지다 | v | be called | speech | 로=obj stative
일탈하다 | v | deviate | act | 에서=from 을=from
일하다 | v | work | act | vi 로=as 에서=at
읽다 | v | read | perception
읽히다 | v | be read | event | 로=as 에게=by
잃다 | v | lose | event | 에게=to
잃어버리다 | v | lose | event
임관하다 | v | be commissioned | event | 로=as
임대받다 | v | lease | transfer | 에게=from
임대하다 | v | lease | transfer
임명되다 | v | be appointed | event | 로=as 에=as
임명받다 | v | be appointed | event | 로=as 에게=by
임명하다 | v | appoint | act | 로=as 에=as
임박하다 | a | imminent | state
임신시키다 | v | get _ pregnant | act
임신하다 | v | become pregnant | change | 을=with
임용하다 | v | appoint | act | 로=as
임종하다 | v | pass away | event | vi
임하다 | v | engage | act | 에=in 로=with vi
임하다 | v | take part | act | 에=in arg:토론,미션,경기,협상,대회,훈련,회담,촬영,조사
임하다 | v | approach | act | 에=obj 로=with arg:자세,마음,각오,마음가짐,태도,일,업무,시즌
입가심하다 | v | cleanse one's palate | act | vi
입각하다 | v | be based | state | 에=on
입건되다 | v | be booked | event | 로=on
입건하다 | v | book | act | 로=on
입고되다 | v | come into stock | event | vi
입관되다 | v | be placed in a coffin | event | vi
입관하다 | v | place _ in a coffin | act
입국하다 | v | enter the country | motion | vi
입국하다 | v | arrive | motion | vi 에=in 로=in arg:공항,국제공항,인천공항,인천국제공항,@country,@city
입금하다 | v | deposit | transfer | 에=into 로=into
입다 | v | wear | act | obj:@clothing
입다 | v | suffer | event | 로=from obj:피해,부상,상처,손실,손해,타격,화상,중상,경상,손상,총상,해,타박상,찰과상,골절상,충격,외상,중경상,치명상,불이익,수해,재해,화,동상,장애,골절
입다 | v | receive | event | obj:은혜,혜택,은총
입다 | v | put _ on | act | near:빨리,얼른,어서,벗다
입단하다 | v | join | act | 에=obj
입당하다 | v | join the party | act | vi
입당하다 | v | join | act | 에=obj arg:@org
입대하다 | v | enlist | act | vi 에=in
입력하다 | v | enter | act | 에=into
입문하다 | v | enter | act | 에=obj
입바르다 | a | outspoken | quality
입법예고하다 | v | announce | speech
입법화하다 | v | legislate | act
입북하다 | v | enter North Korea | motion | vi
입사하다 | v | join | act | 에=obj 로=as
입산하다 | v | enter the mountains | motion | vi
입상하다 | v | win a prize | event | vi
입선하다 | v | be selected | event | 에=for
입성하다 | v | enter | motion | 에=obj
입소하다 | v | enter | motion | 에=obj
입수하다 | v | obtain | act
입수하다 | v | enter | motion | 에=obj arg:물,바다,수영장,강
입실하다 | v | check in | act | vi
입안하다 | v | draft | act
입양하다 | v | adopt | act
입영하다 | v | enlist | act | vi
입욕하다 | v | take a bath | act | vi
입원시키다 | v | hospitalize | act
입원하다 | v | be hospitalized | event | 로=with
입원하다 | v | be admitted | event | 에=to 로=with arg:병원,응급실,중환자실,병실,병동,의료원,요양원,정신병원
입장하다 | v | enter | motion | 에=obj 로=obj
입적하다 | v | pass away | event | vi
입점하다 | v | open a store | act | vi 에=in
입주하다 | v | move | motion | vi 에=into
입증하다 | v | prove | act
입질하다 | v | nibble | act
입찰하다 | v | bid | act | vi 에=for
입출금하다 | v | move _ in and out | transfer
입학시키다 | v | enroll | act | 에=in
입학하다 | v | enter | act | 에=obj
입항하다 | v | enter port | motion | vi
입후보하다 | v | run | act | vi 에=in 로=as
입히다 | v | inflict | act | 에=on 에게=on
입히다 | v | dress | act | 에게=obj 을=in obj:@clothing
입히다 | v | apply | act | 에=to obj:색,금,금박,코팅,막,색깔
입히다 | v | cause | act | 에=to 에게=to obj:손해,손실,피해
잇다 | v | connect | act | 와=with
잇다 | v | continue | act | obj:말,전통,명맥,맥,행진,학업,생계,삶,활동,흐름,상승세,인연,대화
잇다 | v | carry _ on | act | obj:가업,대,정신,뜻,혈통
잇다 | v | inherit | act | obj:왕위
잇다 | v | link | act | 와=with obj:@place,@city,@country
잇다 | v | follow | act | obj:뒤,전작,편
잇달다 | v | occur one after another | event | vi
잇닿다 | v | adjoin | state | 에=obj 와=obj
잇대다 | v | join | act | 에=to
잇따르다 | v | occur in succession | event | vi
잇따르다 | v | pour in | event | vi subj:신고,문의,제보,민원,항의,비판,비난,요청,주문,기부,성금,전화,댓글,글,찬사,호평,지적
있다 | v | be | state | stative vi
잉잉거리다 | v | whine | sound | vi
잉잉대다 | v | whine | sound | vi
잉잉하다 | v | whine | sound | vi
잉태하다 | v | conceive | act
잊다 | v | forget | thought | comp=to stative
잊어버리다 | v | forget | thought | comp=to
잊혀지다 | v | be forgotten | event
잊히다 | v | be forgotten | event | 에게=by
