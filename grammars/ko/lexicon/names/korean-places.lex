# Districts, sights, roads and railways of Korea. Model-written.
청량리 | name | Cheongnyangni | city
왕십리 | name | Wangsimni | city
미아리 | name | Miari | city
수유리 | name | Suyuri | city
망우리 | name | Manguri | city
신림 | name | Sillim | city
합정 | name | Hapjeong | city
망원동 | name | Mangwon-dong | city
연남동 | name | Yeonnam-dong | city
연희동 | name | Yeonhui-dong | city
성수동 | name | Seongsu-dong | city
익선동 | name | Ikseon-dong | city
혜화 | name | Hyehwa | city
상암 | name | Sangam | city
청담 | name | Cheongdam | city
논현 | name | Nonhyeon | city
역삼 | name | Yeoksam | city
선릉 | name | Seolleung | city
수서 | name | Suseo | city
신도림 | name | Sindorim | city
서촌 | name | Seochon | city
창동 | name | Chang-dong | city
공릉 | name | Gongneung | city
태릉 | name | Taereung | city
정릉 | name | Jeongneung | city
뚝섬 | name | Ttukseom | city
마곡 | name | Magok | city
위례 | name | Wirye | city
동탄 | name | Dongtan | city
광교 | name | Gwanggyo | city
평촌 | name | Pyeongchon | city
산본 | name | Sanbon | city
청라 | name | Cheongna | city
오송 | name | Osong | city
오창 | name | Ochang | city
남포동 | name | Nampo-dong | city
자갈치 | name | Jagalchi | city
다대포 | name | Dadaepo | city
송정 | name | Songjeong | city
센텀시티 | name | Centum City | city
정동진 | name | Jeongdongjin | city
애월 | name | Aewol | city
중문관광단지 | name | Jungmun Tourist Complex | city
협재 | name | Hyeopjae | city
함덕 | name | Hamdeok | city
모슬포 | name | Moseulpo | city
장승포 | name | Jangseungpo | city
언양 | name | Eonyang | city
증평 | name | Jeungpyeong | city
증평군 | name | Jeungpyeong County | city
달성군 | name | Dalseong County | city
보은군 | name | Boeun County | city
영동군 | name | Yeongdong County | city
장수군 | name | Jangsu County | city
영양군 | name | Yeongyang County | city
고령군 | name | Goryeong County | city
군위군 | name | Gunwi County | city
달서구 | name | Dalseo District | city
남동구 | name | Namdong District | city
미추홀구 | name | Michuhol District | city
금정구 | name | Geumjeong District | city
연제구 | name | Yeonje District | city
대덕구 | name | Daedeok District | city
덕양구 | name | Deogyang District | city
일산동구 | name | Ilsandong District | city
일산서구 | name | Ilsanseo District | city
수지구 | name | Suji District | city
단원구 | name | Danwon District | city
상록구 | name | Sangnok District | city
장안구 | name | Jangan District | city
권선구 | name | Gwonseon District | city
영통구 | name | Yeongtong District | city
마산합포구 | name | Masanhappo District | city
나선시 | name | Rason | city
삼지연 | name | Samjiyon | city
무수단리 | name | Musudan-ri | city
광주전남 | name | Gwangju and South Jeolla Province | city
대구경북 | name | Daegu and North Gyeongsang Province | city
태종대 | name | Taejongdae | place
경포대 | name | Gyeongpodae | place
하조대 | name | Hajodae | place
청남대 | name | Cheongnamdae | place
계룡대 | name | Gyeryongdae | place
반구대 | name | Bangudae | place
성산일출봉 | name | Seongsan Ilchulbong | place
섭지코지 | name | Seopjikoji | place
올레길 | name | Olle Trail | place
백록담 | name | Baengnokdam | place
백두대간 | name | Baekdudaegan | place
문경새재 | name | Mungyeong Saejae | place
한려수도 | name | Hallyeosudo | place
순천만 | name | Suncheon Bay | place
경기만 | name | Gyeonggi Bay | place
호미곶 | name | Homigot | place
월미도 | name | Wolmido | place
을왕리 | name | Eurwangni | place
대부도 | name | Daebudo | place
안면도 | name | Anmyeondo | place
흑산도 | name | Heuksando | place
가거도 | name | Gageodo | place
거문도 | name | Geomundo | place
가덕도 | name | Gadeokdo | place
소래포구 | name | Sorae Port | place
시화호 | name | Lake Sihwa | place
팔당댐 | name | Paldang Dam | place
소양강 | name | Soyang River | place
석촌호수 | name | Seokchon Lake | place
서울숲 | name | Seoul Forest | place
한강공원 | name | Hangang Park | place
탑골공원 | name | Tapgol Park | place
어린이대공원 | name | Children's Grand Park | place
광화문광장 | name | Gwanghwamun Square | place
청계광장 | name | Cheonggye Plaza | place
가로수길 | name | Garosu-gil | place
경리단길 | name | Gyeongnidan-gil | place
테헤란로 | name | Teheran-ro | place
세종로 | name | Sejong-ro | place
북촌한옥마을 | name | Bukchon Hanok Village | place
한국민속촌 | name | Korean Folk Village | place
남대문시장 | name | Namdaemun Market | place
동대문시장 | name | Dongdaemun Market | place
광장시장 | name | Gwangjang Market | place
가락시장 | name | Garak Market | place
자갈치시장 | name | Jagalchi Market | place
서문시장 | name | Seomun Market | place
동대문디자인플라자 | name | Dongdaemun Design Plaza | place
롯데월드타워 | name | Lotte World Tower | place
제2롯데월드 | name | Lotte World Tower complex | place
63빌딩 | name | 63 Building | place
세빛섬 | name | Sebitseom | place
세빛둥둥섬 | name | Sebitseom | place
세종문화회관 | name | Sejong Center for the Performing Arts | place
프레스센터 | name | Press Center | place | the prep=at
춘추관 | name | Chunchugwan press center | place
벡스코 | name | BEXCO | place
고척돔 | name | Gocheok Sky Dome | place
고척스카이돔 | name | Gocheok Sky Dome | place
사직구장 | name | Sajik Stadium | place
문학경기장 | name | Munhak Stadium | place
올림픽홀 | name | Olympic Hall | place
독립기념관 | name | Independence Hall of Korea | place
전쟁기념관 | name | War Memorial of Korea | place
태릉선수촌 | name | Taereung National Training Center | place
국립서울현충원 | name | Seoul National Cemetery | place
수원화성 | name | Hwaseong Fortress | place
경회루 | name | Gyeonghoeru Pavilion | place
근정전 | name | Geunjeongjeon Hall | place
중명전 | name | Jungmyeongjeon Hall | place
대한문 | name | Daehanmun Gate | place
독립문 | name | Independence Gate | place
흥인지문 | name | Heunginjimun Gate | place
봉은사 | name | Bongeunsa Temple | place
낙안읍성 | name | Naganeupseong Fortress | place
휘닉스파크 | name | Phoenix Park | place
알펜시아 | name | Alpensia | place
캐리비안베이 | name | Caribbean Bay | place
금수산태양궁전 | name | Kumsusan Palace of the Sun | place
김일성광장 | name | Kim Il Sung Square | place
올림픽대로 | name | Olympic Expressway | place
강변북로 | name | Gangbyeon Expressway | place
내부순환로 | name | Naebu Expressway | place
서울외곽순환고속도로 | name | Seoul Ring Expressway | place
잠수교 | name | Jamsu Bridge | place
호남선 | name | Honam Line | place
전라선 | name | Jeolla Line | place
경춘선 | name | Gyeongchun Line | place
경원선 | name | Gyeongwon Line | place
경인선 | name | Gyeongin Line | place
장항선 | name | Janghang Line | place
분당선 | name | Bundang Line | place
하남선 | name | Hanam Line | place
경의중앙선 | name | Gyeongui-Jungang Line | place
동해남부선 | name | Donghae Nambu Line | place
공항철도 | name | Airport Railroad | place
홍대입구역 | name | Hongik University Station | place
건대입구역 | name | Konkuk University Station | place
서울대입구역 | name | Seoul National University Station | place
종로3가역 | name | Jongno 3-ga Station | place
고속터미널역 | name | Express Bus Terminal Station | place
시청역 | name | City Hall Station | place
판교테크노밸리 | name | Pangyo Techno Valley | place
