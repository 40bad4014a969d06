# Quarters and sights abroad, as travellers name them. Model-written.
이케부쿠로 | name | Ikebukuro | city
아사쿠사 | name | Asakusa | city
롯폰기 | name | Roppongi | city
아카사카 | name | Akasaka | city
오다이바 | name | Odaiba | city
시나가와 | name | Shinagawa | city
에비스 | name | Ebisu | city
신오쿠보 | name | Shin-Okubo | city
시모키타자와 | name | Shimokitazawa | city
기치조지 | name | Kichijoji | city
키치죠지 | name | Kichijoji | city
닛포리 | name | Nippori | city
난바 | name | Namba | city
남바 | name | Namba | city
우메다 | name | Umeda | city
도톤보리 | name | Dotonbori | city
신사이바시 | name | Shinsaibashi | city
닛폰바시 | name | Nippombashi | city
니폰바시 | name | Nippombashi | city
하카타 | name | Hakata | city
유후인 | name | Yufuin | city
아라시야마 | name | Arashiyama | city
스스키노 | name | Susukino | city
나하 | name | Naha | city
다카마쓰 | name | Takamatsu | city
야마가타 | name | Yamagata | city
돗토리 | name | Tottori | city
오이타 | name | Oita | city
이시가키 | name | Ishigaki | city
시먼 | name | Ximen | city
시먼딩 | name | Ximending | city
단수이 | name | Tamsui | city
지우펀 | name | Jiufen | city
침사추이 | name | Tsim Sha Tsui | city
몽콕 | name | Mong Kok | city
코즈웨이베이 | name | Causeway Bay | city
완차이 | name | Wan Chai | city
푸둥 | name | Pudong | city
푸동 | name | Pudong | city
와이탄 | name | Bund | city | the prep=on
선전시 | name | Shenzhen | city
선양시 | name | Shenyang | city
장자제 | name | Zhangjiajie | city
장가계 | name | Zhangjiajie | city
수쿰빗 | name | Sukhumvit | city
카오산 | name | Khao San | city
님만해민 | name | Nimmanhaemin | city
막탄 | name | Mactan | city
보홀 | name | Bohol | city
푸꾸옥 | name | Phu Quoc | city
달랏 | name | Da Lat | city
스미냑 | name | Seminyak | city
센토사 | name | Sentosa | city
푸트라자야 | name | Putrajaya | city
투몬 | name | Tumon | city
소호 | name | Soho | city
첼시마켓 | name | Chelsea Market | city
윌리엄스버그 | name | Williamsburg | city
패딩턴 | name | Paddington | city
켄싱턴 | name | Kensington | city
쇼디치 | name | Shoreditch | city
캠든 | name | Camden | city
킹스크로스 | name | King's Cross | city
피카딜리 | name | Piccadilly | city
코벤트가든 | name | Covent Garden | city
몽파르나스 | name | Montparnasse | city
바스티유 | name | Bastille | city
라데팡스 | name | La Défense | city
생제르맹 | name | Saint-Germain | city
마레 지구 | name | Le Marais | city
콜마르 | name | Colmar | city
트라스테베레 | name | Trastevere | city
메스트레 | name | Mestre | city
친퀘테레 | name | Cinque Terre | city
포지타노 | name | Positano | city
칼리아리 | name | Cagliari | city
파두아 | name | Padua | city
바로셀로나 | name | Barcelona | city
그라시아 | name | Gràcia | city
에스파냐 광장 | name | Plaza de España | city
그란비아 | name | Gran Vía | city
람블라 | name | Las Ramblas | city
바르셀로네타 | name | Barceloneta | city
알파마 | name | Alfama | city
상벤투 | name | São Bento | city
포르토 | name | Porto | city
할슈타트 | name | Hallstatt | city
체스키크룸로프 | name | Český Krumlov | city
그린델발트 | name | Grindelwald | city
미테 | name | Mitte | city
술탄아흐메트 | name | Sultanahmet | city
탁심 | name | Taksim | city
흐로닝언 | name | Groningen | city
네이메헌 | name | Nijmegen | city
알크마르 | name | Alkmaar | city
뮌스터 | name | Münster | city
입스위치 | name | Ipswich | city
톰스크 | name | Tomsk | city
마가단 | name | Magadan | city
페트로그라드 | name | Petrograd | city
콘셉시온 | name | Concepción | city
퍼거슨시 | name | Ferguson | city
샌프란 | name | San Francisco | city
샌디애고 | name | San Diego | city
에덴버러 | name | Edinburgh | city
에딘버그 | name | Edinburgh | city
사라토가 | name | Saratoga | city
샌디훅 | name | Sandy Hook | city
고담 | name | Gotham | city
구엘 공원 | name | Park Güell | place
카탈루냐 광장 | name | Plaça de Catalunya | place
솔 광장 | name | Puerta del Sol | place
산마르코 광장 | name | St. Mark's Square | place
나보나 광장 | name | Piazza Navona | place
리알토 다리 | name | Rialto Bridge | place
산타 마리아 마조레 | name | Santa Maria Maggiore | place
그랑플라스 | name | Grand-Place | place
카를교 | name | Charles Bridge | place
까를교 | name | Charles Bridge | place
프라하성 | name | Prague Castle | place
오사카성 | name | Osaka Castle | place
오르세 미술관 | name | Musée d'Orsay | place
오르세 | name | Orsay | place
퐁네프 | name | Pont Neuf | place
튈르리 | name | Tuileries | place
라파예트 | name | Lafayette | place
바타클랑 | name | Bataclan | place
런던아이 | name | London Eye | place
런던 브리지 | name | London Bridge | place
유니언스퀘어 | name | Union Square | place
유니온스퀘어 | name | Union Square | place
유니언 스테이션 | name | Union Station | place
달링하버 | name | Darling Harbour | place
하버브리지 | name | Harbour Bridge | place
하버브릿지 | name | Harbour Bridge | place
본다이 비치 | name | Bondi Beach | place
마리나 베이 샌즈 | name | Marina Bay Sands | place
알라모아나 | name | Ala Moana | place
도쿄돔 | name | Tokyo Dome | place
도쿄타워 | name | Tokyo Tower | place
스카이트리 | name | Skytree | place
캐널시티 | name | Canal City | place
야마노테선 | name | Yamanote Line | place
캄프누 | name | Camp Nou | place
베르나베우 | name | Bernabéu | place
산시로 | name | San Siro | place
안필드 | name | Anfield | place
스탬퍼드 브리지 | name | Stamford Bridge | place
화이트 하트 레인 | name | White Hart Lane | place
마라카낭 | name | Maracanã | place
양키스타디움 | name | Yankee Stadium | place
펜웨이파크 | name | Fenway Park | place
고시엔 | name | Koshien | place
갑자원 | name | Koshien | place
군함도 | name | Battleship Island | place
흑룡강성 | name | Heilongjiang | place
요녕성 | name | Liaoning | place
사천성 | name | Sichuan | place
절강성 | name | Zhejiang | place
칭짱고원 | name | Tibetan Plateau | place
캐롤라이나 | name | Carolina | place
태즈매니아 | name | Tasmania | place
노르트라인베스트팔렌 | name | North Rhine-Westphalia | place
노르트라인베스트팔렌주 | name | North Rhine-Westphalia | place
케이만 군도 | name | Cayman Islands | place
북중미 | name | North and Central America | place
도네츠크주 | name | Donetsk Oblast | place
우반 | name | U-Bahn | place
에스반 | name | S-Bahn | place
라과디아 | name | LaGuardia | place
라가디아 | name | LaGuardia | place
샤를 드골 공항 | name | Charles de Gaulle Airport | place
오를리 | name | Orly | place
창이 공항 | name | Changi Airport | place
간사이 공항 | name | Kansai Airport | place
타오위안 | name | Taoyuan | place
라모트피케 | name | La Motte-Picquet | place
캄브론 | name | Cambronne | place
생라자르 | name | Saint-Lazare | place
샤틀레 | name | Châtelet | place
트로카데로 | name | Trocadéro | place
사크레쾨르 | name | Sacré-Cœur | place
뤽상부르 | name | Luxembourg | place
퐁피두 센터 | name | Centre Pompidou | place
몬주익 | name | Montjuïc | place
카사 바트요 | name | Casa Batlló | place
까사 바트요 | name | Casa Batlló | place
카사 밀라 | name | Casa Milà | place
까사 밀라 | name | Casa Milà | place
보케리아 | name | La Boqueria | place
산츠 | name | Sants | place
아토차 | name | Atocha | place
마요르 광장 | name | Plaza Mayor | place
프라도 미술관 | name | Prado Museum | place
호시우 | name | Rossio | place
동 루이스 | name | Dom Luís | place
우피치 | name | Uffizi | place
베키오 다리 | name | Ponte Vecchio | place
산타 마리아 노벨라 | name | Santa Maria Novella | place
산타루치아 | name | Santa Lucia | place
포폴로 | name | Popolo | place
포로 로마노 | name | Roman Forum | place
쇤브룬 | name | Schönbrunn | place
슈테판 대성당 | name | St. Stephen's Cathedral | place
바츨라프 광장 | name | Wenceslas Square | place
마리엔 광장 | name | Marienplatz | place
알렉산더 광장 | name | Alexanderplatz | place
노이슈반슈타인 | name | Neuschwanstein | place
융프라우요흐 | name | Jungfraujoch | place
세인트 판크라스 | name | St Pancras | place
유스턴 | name | Euston | place
옥스퍼드 스트리트 | name | Oxford Street | place
테이트 모던 | name | Tate Modern | place
피셔맨스 워프 | name | Fisherman's Wharf | place
그리피스 천문대 | name | Griffith Observatory | place
서큘러 키 | name | Circular Quay | place
기요미즈데라 | name | Kiyomizu-dera | place
청수사 | name | Kiyomizu-dera | place
후시미 이나리 | name | Fushimi Inari | place
센소지 | name | Senso-ji | place
츠키지 | name | Tsukiji | place
쓰키지 | name | Tsukiji | place
요요기 | name | Yoyogi | place
나카노 | name | Nakano | place
나카스 | name | Nakasu | place
텐노지 | name | Tennoji | place
덴노지 | name | Tennoji | place
구로몬 시장 | name | Kuromon Market | place
다자이후 | name | Dazaifu | place
스린 야시장 | name | Shilin Night Market | place
융캉제 | name | Yongkang Street | place
룽산쓰 | name | Longshan Temple | place
중정기념당 | name | Chiang Kai-shek Memorial Hall | place
빅토리아 피크 | name | Victoria Peak | place
란콰이펑 | name | Lan Kwai Fong | place
난징동루 | name | East Nanjing Road | place
왕푸징 | name | Wangfujing | place
클락키 | name | Clarke Quay | place
부기스 | name | Bugis | place
짜뚜짝 | name | Chatuchak | place
빠통 | name | Patong | place
파통 | name | Patong | place
미케 비치 | name | My Khe Beach | place
호안끼엠 | name | Hoan Kiem | place
벤탄 시장 | name | Ben Thanh Market | place
