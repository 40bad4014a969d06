# The internet, social media and slang. Model-written.
웹 사이트 | n | website | media | prep=on
웹 페이지 | n | web page | media | prep=on
포털 사이트 | n | web portal | media | prep=on
소셜 미디어 | n | social media | media | prep=on mass
소셜 네트워크 | n | social network | media | prep=on
사회 관계망 서비스 | n | social media | media | prep=on mass
사회 관계망 | n | social network | media | prep=on
온라인 커뮤니티 | n | online community | media | prep=on
인터넷 카페 | n | online forum | media | prep=on
타임라인 | n | timeline | media | prep=on
다크 웹 | n | dark web | media | prep=on the
앱 스토어 | n | app store | media | prep=on
온라인 쇼핑몰 | n | online store | media | prep=on
인터넷 쇼핑몰 | n | online store | media | prep=on
브이로그 | n | vlog | media
웹소설 | n | web novel | media
전자책 | n | e-book | media
오디오북 | n | audiobook | media
셀피 | n | selfie | media
인증샷 | n | photo | media
프사 | n | profile picture | media
프로필 사진 | n | profile picture | media
썸네일 | n | thumbnail | media
섬네일 | n | thumbnail | media
이모티콘 | n | emoticon | media
짤 | n | meme | media
먹방 | n | mukbang | media
라이브 방송 | n | livestream | media
라방 | n | livestream | media
인터넷 방송 | n | webcast | media
재생 목록 | n | playlist | media
플레이리스트 | n | playlist | media
딥페이크 | n | deepfake | media
배너 | n | banner | media
직캠 | n | fancam | media
스포일러 | n | spoiler | media
스포하다 | v | spoil | act
벨소리 | n | ringtone | media
채팅방 | n | chat room | media
단톡방 | n | group chat | media
단톡 | n | group chat | media
컨텐츠 | n | content | media | mass
답글 | n | reply | text
대댓글 | n | reply | text
악성 댓글 | n | malicious comment | text
게시글 | n | post | text
트윗하다 | v | tweet | act
리트윗 | n | retweet | text
해시태그 | n | hashtag | text
문자 메시지 | n | text message | text
음성 메시지 | n | voice message | text
전자 우편 | n | email | text
스팸 메일 | n | spam | text | mass
디엠 | n | DM | text
뉴스레터 | n | newsletter | text
리뷰하다 | v | review | act
사용 후기 | n | review | text
공지 사항 | n | notice | text
이용 약관 | n | terms of service | text | pl
개인 정보 처리 방침 | n | privacy policy | text
자주 묻는 질문 | n | frequently asked questions | text | pl
국민 청원 | n | public petition | text
튜토리얼 | n | tutorial | text
부계정 | n | secondary account | info
하이퍼링크 | n | hyperlink | info
검색창 | n | search bar | info
주소창 | n | address bar | info
검색 기록 | n | search history | info
즐겨찾기 | n | bookmark | info
북마크 | n | bookmark | info
북마크하다 | v | bookmark | act
알림 | n | notification | info
푸시 알림 | n | push notification | info
받은 편지함 | n | inbox | info
메일함 | n | mailbox | info
가짜 뉴스 | n | fake news | info | mass
허위 정보 | n | false information | info | mass
음모론 | n | conspiracy theory | info
줄임말 | n | abbreviation | info
꿀팁 | n | useful tip | info
팩트 | n | fact | info
팩트 체크 | n | fact check | info
팩트 체크하다 | v | fact-check | act
오타 | n | typo | info
기프티콘 | n | mobile gift voucher | info
구독자 수 | n | number of subscribers | quantity | the
요금제 | n | rate plan | quantity
배송비 | n | shipping fee | quantity
배달비 | n | delivery fee | quantity
인플루언서 | n | influencer | person
크리에이터 | n | creator | person
스트리머 | n | streamer | person
누리꾼 | n | internet users | person | pl
악플러 | n | troll | person
관종 | n | attention seeker | person
덕후 | n | geek | person
뉴비 | n | newbie | person
인싸 | n | popular person | person
꼰대 | n | old fogey | person
찐따 | n | loser | person
또라이 | n | nutcase | person
얼짱 | n | good-looking person | person
훈남 | n | nice-looking guy | person | male
금수저 | n | rich kid | person
흙수저 | n | poor kid | person
엄친아 | n | golden boy | person | male
집순이 | n | homebody | person | female
집돌이 | n | homebody | person | male
길치 | n | person with no sense of direction | person
몸치 | n | bad dancer | person
취준생 | n | job seeker | person
알바생 | n | part-timer | person
직딩 | n | office worker | person
중딩 | n | middle schooler | person
대딩 | n | college student | person
워킹맘 | n | working mom | person | female
싱글맘 | n | single mom | person | female
돌싱 | n | divorcee | person
셀럽 | n | celebrity | person
최애 | n | favorite | person
멘토 | n | mentor | person
롤 모델 | n | role model | person
안티팬 | n | hater | person
사생팬 | n | obsessive fan | person
남친 | n | boyfriend | kin | male
전 남친 | n | ex-boyfriend | kin | male
전 여친 | n | ex-girlfriend | kin | female
남사친 | n | guy friend | kin | male
여사친 | n | female friend | kin | female
베프 | n | best friend | kin
룸메 | n | roommate | kin
소울메이트 | n | soulmate | kin
팔로우 | n | follow | act
언팔 | n | unfollow | act
언팔하다 | v | unfollow | act
태그하다 | v | tag | act
채팅하다 | v | chat | act
회원 가입 | n | membership registration | act | mass
회원 가입하다 | v | sign up | act | 에=for
친구 추가 | n | friend request | act
친구 추가하다 | v | add _ as a friend | act
친구 신청 | n | friend request | act
구글링 | n | Google search | act
구글링하다 | v | google | act
챌린지 | n | challenge | act
언박싱 | n | unboxing | act
언박싱하다 | v | unbox | act
정주행 | n | binge-watching | act | mass
정주행하다 | v | binge-watch | act
강추 | a | highly recommended | quality
강추 | n | strong recommendation | act
강추하다 | v | recommend _ highly | act
득템 | n | great find | act
득템하다 | v | score | act
해외 직구 | n | overseas online shopping | act | mass
공동 구매 | n | group purchase | act
중고 거래 | n | secondhand trade | act
정모 | n | meetup | act
호캉스 | n | hotel staycation | act
뒷담화 | n | gossip | act | mass
뒷담화하다 | v | gossip | act
원샷 | n | bottoms up | act | mass
원샷하다 | v | drink _ in one gulp | act
더치페이 | n | going Dutch | act | mass
더치페이하다 | v | split the bill | act
칼퇴 | n | leaving work on time | act | mass
칼퇴하다 | v | leave work on time | act
열공 | n | hard studying | act | mass
열공하다 | v | study hard | act
읽씹 | n | ignoring messages | act | mass
읽씹하다 | v | leave _ on read | act
혼밥 | n | eating alone | act | mass
혼밥하다 | v | eat alone | act
혼술 | n | drinking alone | act | mass
혼술하다 | v | drink alone | act
노쇼 | n | no-show | act
올인 | n | all-in bet | act
올인하다 | v | go all in | act | 에=on
디스하다 | v | diss | act
리스펙 | n | respect | act | mass
리스펙하다 | v | respect | act
업뎃 | n | update | act
업뎃하다 | v | update | act
강퇴 | n | ban | act
강퇴하다 | v | kick _ out | act
웹 서핑 | n | web surfing | act | mass
웹 서핑하다 | v | surf the web | act
인터넷 서핑 | n | web surfing | act | mass
온라인 쇼핑 | n | online shopping | act | mass
인터넷 뱅킹 | n | online banking | act | mass
전자 상거래 | n | e-commerce | act | mass
크라우드 펀딩 | n | crowdfunding | act | mass
사이버 폭력 | n | cyberbullying | act | mass
사이버 괴롭힘 | n | cyberbullying | act | mass
신상 털기 | n | doxxing | act | mass
혐오 표현 | n | hate speech | act | mass
혐오 발언 | n | hate speech | act | mass
갑질 | n | abuse of power | act | mass
갑질하다 | v | abuse one's power | act
가스라이팅 | n | gaslighting | act | mass
가스라이팅하다 | v | gaslight | act
덕질 | n | fandom | act | mass
힐링하다 | v | unwind | act
멘토링 | n | mentoring | act | mass
멘토링하다 | v | mentor | act
네트워킹 | n | networking | act | mass
네트워킹하다 | v | network | act
무료 배송 | n | free shipping | act | mass
당일 배송 | n | same-day delivery | act | mass
밀당 | n | playing hard to get | act | mass
밀당하다 | v | play hard to get | act
멘붕 | n | meltdown | state
멘탈 | n | mental strength | state | mass
워라밸 | n | work-life balance | state | mass
스펙 | n | qualifications | state | pl
리액션 | n | reaction | state
버킷 리스트 | n | bucket list | state
라이프스타일 | n | lifestyle | state
루틴 | n | routine | state
생얼 | n | bare face | state
민낯 | n | bare face | state
렉 | n | lag | state | mass
버퍼링 | n | buffering | state | mass
내로남불 | n | double standards | state | pl
핫플 | n | hot spot | place
핫플레이스 | n | hot spot | place
포토존 | n | photo spot | place
치맥 | n | chicken and beer | food | mass
밀키트 | n | meal kit | food
배달 음식 | n | delivery food | food | mass
집밥 | n | home cooking | food | mass
꿀잼 | a | really fun | quality
꿀잼 | n | great fun | quality | mass
노잼 | a | boring | quality
존맛 | a | delicious | quality
힙하다 | a | hip | quality
쿨하다 | a | cool | quality
핫하다 | a | hot | quality
빡세다 | a | tough | quality
빡치다 | a | pissed off | quality
웃프다 | a | funny but sad | quality
오글거리다 | a | cringeworthy | quality
찌질하다 | a | pathetic | quality
뻘쭘하다 | a | awkward | quality
역대급 | a | record-breaking | quality
썸 타다 | v | flirt | act
멍 때리다 | v | space out | act
쫄다 | v | get scared | act
삐지다 | v | sulk | act
까이다 | v | get rejected | act | 에게=by
잠수 타다 | v | go silent | act
빵 터지다 | v | crack up | act
존나 | adv | freaking | degree
ㄷㄷ | intj | wow | speech
ㅎㄷㄷ | intj | wow | speech
ㄴㄴ | intj | no no | speech
ㄱㄱ | intj | let's go | speech
ㅂㅂ | intj | bye | speech
ㅉㅉ | intj | tsk tsk | speech
ㅊㅋ | intj | congrats | speech
ㅈㅅ | intj | sorry | speech
ㅇㅈ | intj | agreed | speech
ㅅㅂ | intj | damn | speech
ㅡㅜ | intj | T_T | speech
ㅡㅠ | intj | T_T | speech
안습 | a | pathetic | quality
귀욤 | a | cute | quality
귀요미 | n | cutie | person
핵노잼 | a | utterly boring | quality
핵꿀잼 | a | super fun | quality
개꿀잼 | a | super fun | quality
빅재미 | n | great fun | emotion | mass
쓰렉 | n | trash | artifact | mass
포쓰 | n | charisma | quality | mass
꽁짜 | a | free | quality
꽁자 | a | free | quality
삘 | n | vibe | emotion
스탈 | n | style | abstract
내스탈 | n | my style | abstract | mass
오바 | n | overreaction | act
오바하다 | v | overdo it | act | vi
홧팅 | intj | go for it | speech
알러뷰 | intj | I love you | speech
방가 | intj | nice to see you | speech
흐미 | intj | oh my | speech
어휴 | intj | ugh | speech
꺄아 | intj | eek | speech
하아 | intj | sigh | speech
싸그리 | adv | entirely | degree
오글오글 | a | cringeworthy | quality
오글 | a | cringeworthy | quality
청불 | n | adults-only rating | info
오에스티 | n | soundtrack | media
비지엠 | n | background music | media | mass
씨지 | n | CGI | media | mass
일드 | n | Japanese drama | media
중드 | n | Chinese drama | media
영드 | n | British drama | media
에피 | n | episode | media
덕심 | n | fan devotion | emotion | mass
연옌 | n | celebrity | person
핸펀 | n | cell phone | device
엄친딸 | n | perfect daughter | person
짭 | n | knockoff | artifact
반띵 | n | half | quantity
사진발 | n | flattering photo | media
앤딩 | n | ending | media
오리지날 | n | original | media
다운받다 | v | download | transfer
초강추 | a | very highly recommended | quality
극혐 | a | disgusting | quality
띵작 | n | masterpiece | media
갓띵작 | n | masterpiece | media
평타 | a | average | quality
현타 | n | reality check | emotion
갑툭튀 | n | jump scare | event
듣보잡 | n | nobody | person
병맛 | a | absurd | quality
병맛 | n | absurd humor | idea | mass
오지다 | a | awesome | quality
잼나다 | a | fun | quality
소확행 | n | small but certain happiness | idea | mass
집콕 | n | staying home | idea | mass
자뻑 | n | narcissism | idea | mass
사랑둥이 | n | sweetheart | idea
잠금 해제 | n | unlocking | idea | mass
인생 드라마 | n | all-time favorite drama | idea
갓작 | n | masterpiece | idea
졸작 중의 졸작 | n | worst of the worst | idea | the
평점 알바 | n | paid rater | idea
댓글 알바 | n | paid commenter | idea
평점 테러 | n | review bombing | idea | mass
별점 테러 | n | review bombing | idea | mass
신파 코드 | n | tear-jerking formula | idea
추억팔이 | n | nostalgia bait | idea | mass
추억 보정 | n | nostalgia bias | idea | mass
떡밥 회수 | n | tying up of loose ends | idea | the
막장 전개 | n | absurd plot | idea
고구마 전개 | n | frustrating plot | idea
사이다 전개 | n | satisfying plot | idea
발편집 | n | terrible editing | idea | mass
발번역 | n | terrible translation | idea
연기 구멍 | n | weak link in the cast | idea
미친 연기력 | n | insane acting skills | idea | pl
믿보배 | n | ever-reliable actor | idea
원작 파괴 | n | butchering of the original | idea | the
팝콘 무비 | n | popcorn movie | idea
관람 포인트 | n | highlight | idea
재관람 | n | repeat viewing | idea
유머 코드 | n | sense of humor | idea
웃음 포인트 | n | funny moment | idea
눈호강 | n | feast for the eyes | idea
귀호강 | n | treat for the ears | idea
안구 정화 | n | feast for the eyes | idea
취향 저격 | n | perfect match for my taste | idea
민폐 캐릭터 | n | annoying character | idea
발암 캐릭터 | n | infuriating character | idea
갑분싸 | n | sudden awkward silence | idea
입덕 | n | becoming a fan | idea | mass
스포 주의 | n | spoiler alert | idea
제작 의도 | n | filmmakers' intent | idea | the
전개 속도 | n | pacing | idea | mass
짜증 유발자 | n | annoying person | idea
