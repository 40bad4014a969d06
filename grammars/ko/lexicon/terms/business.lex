# Finance, business and work. Model-written.
국내 총생산 | n | gross domestic product | quantity | mass
국민 총생산 | n | gross national product | quantity | mass
국민 총소득 | n | gross national income | quantity | mass
국민 소득 | n | national income | quantity | mass
가처분 소득 | n | disposable income | quantity | mass
기본 소득 | n | basic income | quantity | mass
시가 총액 | n | market capitalization | quantity | mass
시장 점유율 | n | market share | quantity | mass
현금 흐름 | n | cash flow | quantity | mass
영업 이익 | n | operating profit | quantity | mass
당기 순이익 | n | net income | quantity | mass
순자산 | n | net worth | quantity | mass
생산 능력 | n | production capacity | quantity | mass
외환 보유액 | n | foreign exchange reserves | quantity | mass pl
외환 보유고 | n | foreign exchange reserves | quantity | mass pl
소비자 물가 | n | consumer prices | quantity | mass pl
국제 유가 | n | global oil prices | quantity | mass pl
기름값 | n | gas prices | quantity | mass pl
소비 심리 | n | consumer sentiment | quantity | mass
투자 심리 | n | investor sentiment | quantity | mass
부가 가치 | n | added value | quantity | mass
수요와 공급 | n | supply and demand | quantity | mass
규모의 경제 | n | economies of scale | quantity | mass pl
근로 시간 | n | working hours | quantity | mass pl
근무 시간 | n | working hours | quantity | mass pl
노동 시간 | n | working hours | quantity | mass pl
경제 성장률 | n | economic growth rate | quantity
물가 상승률 | n | inflation rate | quantity
고용률 | n | employment rate | quantity
빈곤율 | n | poverty rate | quantity
기준 금리 | n | benchmark interest rate | quantity
이익률 | n | profit margin | quantity
관세율 | n | tariff rate | quantity
할인율 | n | discount rate | quantity
부채 비율 | n | debt ratio | quantity
소비자 물가 지수 | n | consumer price index | quantity
주가 지수 | n | stock index | quantity
경제 지표 | n | economic indicator | quantity
신용 등급 | n | credit rating | quantity
신용 점수 | n | credit score | quantity
무역 수지 | n | trade balance | quantity
경상 수지 | n | current account | quantity
국제 수지 | n | balance of payments | quantity
손익 분기점 | n | break-even point | media | the
사상 최고치 | n | record high | quantity
사상 최저치 | n | record low | quantity
최저치 | n | low | quantity
소매가 | n | retail price | quantity
도매가 | n | wholesale price | quantity
판매가 | n | selling price | quantity
퍼센트포인트 | n | percentage point | quantity
최저 임금 | n | minimum wage | money | the
무역 적자 | n | trade deficit | money
무역 흑자 | n | trade surplus | money
국가 부채 | n | national debt | money | mass
가계 부채 | n | household debt | money | mass
파생 상품 | n | derivative | money
금융 상품 | n | financial product | money
헤지 펀드 | n | hedge fund | money
사모 펀드 | n | private equity fund | money
국부 펀드 | n | sovereign wealth fund | money
연기금 | n | pension fund | money
퇴직 연금 | n | retirement pension | money
실업 급여 | n | unemployment benefits | money | pl
실업 수당 | n | unemployment benefits | money | pl
스톡옵션 | n | stock option | money
보통주 | n | common stock | money | mass
우선주 | n | preferred stock | money | mass
기술주 | n | tech stocks | money | pl
주택 담보 대출 | n | mortgage | money
학자금 대출 | n | student loan | money
신용 대출 | n | unsecured loan | money
부실 채권 | n | bad loans | money | pl
구제 금융 | n | bailout | money
재난 지원금 | n | disaster relief payment | money
추가 경정 예산 | n | supplementary budget | money
부가 가치세 | n | value-added tax | money | mass
양도 소득세 | n | capital gains tax | money | mass
탄소세 | n | carbon tax | money
세액 공제 | n | tax credit | money
소득 공제 | n | tax deduction | money
세제 혜택 | n | tax benefits | money | pl
생명 보험 | n | life insurance | money | mass
자동차 보험 | n | car insurance | money | mass
여행자 보험 | n | travel insurance | money | mass
고용 보험 | n | employment insurance | money | mass
연체료 | n | late fee | money
과징금 | n | fine | money
전기 요금 | n | electricity bill | money
가상 화폐 | n | cryptocurrency | money
가상 자산 | n | virtual asset | money
기축 통화 | n | reserve currency | money
위조지폐 | n | counterfeit bill | money
안전 자산 | n | safe asset | money
벤처 캐피털 | n | venture capital | money | mass
신용 카드 | n | credit card | money
체크 카드 | n | debit card | money
직불 카드 | n | debit card | money
정기 예금 | n | time deposit | money
은행 계좌 | n | bank account | money
포트폴리오 | n | portfolio | money
여행자 수표 | n | traveler's check | money
금융 위기 | n | financial crisis | event
외환 위기 | n | currency crisis | event
경제 위기 | n | economic crisis | event
경기 후퇴 | n | recession | event
경기 회복 | n | economic recovery | event
경기 둔화 | n | economic slowdown | event
무역 전쟁 | n | trade war | event
무역 분쟁 | n | trade dispute | event
노사 분규 | n | labor dispute | event
채무 불이행 | n | default | event
금리 인상 | n | rate hike | event
금리 인하 | n | rate cut | event
임금 인상 | n | wage increase | event
가격 인상 | n | price increase | event
가격 인하 | n | price cut | event
강세장 | n | bull market | event
약세장 | n | bear market | event
석유 파동 | n | oil crisis | event
산업 재해 | n | industrial accident | event
주주 총회 | n | shareholders' meeting | event
경제 성장 | n | economic growth | change | mass
경제 발전 | n | economic development | change | mass
스태그플레이션 | n | stagflation | change | mass
물가 상승 | n | inflation | change | mass
평가 절하 | n | devaluation | change | mass
평가 절하하다 | v | devalue | change
평가 절상 | n | revaluation | change | mass
평가 절상하다 | v | revalue | change
감가상각 | n | depreciation | change | mass
소득 불평등 | n | income inequality | change | mass
청년 실업 | n | youth unemployment | change | mass
공급 과잉 | n | oversupply | change | mass
젠트리피케이션 | n | gentrification | change | mass
빈부 격차 | n | wealth gap | change | mass the
임금 격차 | n | wage gap | change | mass the
반등하다 | v | rebound | change | vi
급감 | n | sharp drop | change | 의=in
인수 합병 | n | mergers and acquisitions | act | mass pl
구조 조정 | n | restructuring | act | mass
구조 조정하다 | v | restructure | act
민영화하다 | v | privatize | act
규제 완화 | n | deregulation | act | mass
양적 완화 | n | quantitative easing | act | mass
경기 부양 | n | economic stimulus | act | mass
긴축 재정 | n | fiscal austerity | act | mass
자유 무역 | n | free trade | act | mass
보호 무역 | n | protectionism | act | mass
보호 무역주의 | n | protectionism | act | mass
공정 무역 | n | fair trade | act | mass
외국인 직접 투자 | n | foreign direct investment | act | mass
설비 투자 | n | capital investment | act | mass
연구 개발 | n | research and development | act | mass
대량 생산 | n | mass production | act | mass
대량 생산하다 | v | mass-produce | act
품질 관리 | n | quality control | act | mass
위험 관리 | n | risk management | act | mass
자산 관리 | n | asset management | act | mass
아웃소싱하다 | v | outsource | act
벤치마킹 | n | benchmarking | act | mass
브랜딩 | n | branding | act | mass
시장 조사 | n | market research | act | mass
고객 서비스 | n | customer service | act | mass
공매도 | n | short selling | act | mass
공매도하다 | v | short | act
내부자 거래 | n | insider trading | act | mass
주가 조작 | n | stock manipulation | act | mass
분식 회계 | n | accounting fraud | act | mass
조세 회피 | n | tax avoidance | act | mass
가격 담합 | n | price fixing | act | mass
단체 교섭 | n | collective bargaining | act | mass
원격 근무 | n | remote work | act | mass
초과 근무 | n | overtime | act | mass
교대 근무 | n | shift work | act | mass
육아 휴직 | n | parental leave | act | mass
출산 휴가 | n | maternity leave | act | mass
유급 휴가 | n | paid leave | act | mass
무급 휴가 | n | unpaid leave | act | mass
연차 휴가 | n | annual leave | act | mass
조기 퇴직 | n | early retirement | act | mass
부당 해고 | n | unfair dismissal | act | mass
정리 해고하다 | v | lay _ off | act
일자리 창출 | n | job creation | act | mass
구직 활동 | n | job hunting | act | mass
자영업 | n | self-employment | act | mass
법정 관리 | n | receivership | act | mass
기업가 정신 | n | entrepreneurship | act | mass
아동 노동 | n | child labor | act | mass
강제 노동 | n | forced labor | act | mass
다각화하다 | v | diversify | act
기업 공개 | n | initial public offering | act
상장 폐지 | n | delisting | act
상장 폐지하다 | v | delist | act
합작 투자 | n | joint venture | act
리콜하다 | v | recall | act
불매 운동 | n | boycott | act
계좌 이체 | n | bank transfer | act
자동 이체 | n | automatic payment | act
세무 조사 | n | tax audit | act
회계 감사 | n | audit | act
연말 정산 | n | year-end tax settlement | act
프레젠테이션 | n | presentation | act
론칭 | n | launch | act
론칭하다 | v | launch | act
사전 예약 | n | preorder | act
사전 예약하다 | v | preorder | act
브리핑하다 | v | brief | act
설문 조사하다 | v | survey | act
금수 조치 | n | embargo | act
통화 정책 | n | monetary policy | plan | mass
경기 부양책 | n | stimulus package | plan
자유 무역 협정 | n | free trade agreement | plan
양해 각서 | n | memorandum of understanding | plan
사업 계획 | n | business plan | plan
비즈니스 모델 | n | business model | plan
근로 계약 | n | employment contract | plan
임대차 계약 | n | lease | plan
재무제표 | n | financial statements | plan | pl
대차 대조표 | n | balance sheet | plan
손익 계산서 | n | income statement | plan
자기소개서 | n | cover letter | plan
보도 자료 | n | press release | plan
견적서 | n | estimate | plan
지식 재산권 | n | intellectual property rights | plan | pl
지적 재산권 | n | intellectual property rights | plan | pl
지적 재산 | n | intellectual property | plan | mass
무역 장벽 | n | trade barrier | plan
진입 장벽 | n | barrier to entry | plan
이해 충돌 | n | conflict of interest | plan
경쟁 우위 | n | competitive advantage | plan
금본위제 | n | gold standard | plan | the
사회 안전망 | n | social safety net | plan
기반 시설 | n | infrastructure | plan | mass
사회 기반 시설 | n | infrastructure | plan | mass
근무 조건 | n | working conditions | plan | pl
복리 후생 | n | benefits | plan | pl
인적 자원 | n | human resources | plan | pl
유리 천장 | n | glass ceiling | plan
주식 시장 | n | stock market | field | the
증권 시장 | n | stock market | field | the
금융 시장 | n | financial market | field
외환 시장 | n | foreign exchange market | field
부동산 시장 | n | real estate market | field
주택 시장 | n | housing market | field
노동 시장 | n | labor market | field
내수 시장 | n | domestic market | field
신흥 시장 | n | emerging market | field
틈새시장 | n | niche market | field
세계 경제 | n | global economy | field | the
시장 경제 | n | market economy | field
계획 경제 | n | planned economy | field
지하 경제 | n | underground economy | field
공유 경제 | n | sharing economy | field
거시 경제 | n | macroeconomy | field | adj=macroeconomic
거시 경제학 | n | macroeconomics | field | mass
미시 경제학 | n | microeconomics | field | mass
민간 부문 | n | private sector | field | the
공공 부문 | n | public sector | field | the
관광 산업 | n | tourism industry | field | the
소매업 | n | retail | field | mass
핀테크 | n | fintech | field | mass
시중 은행 | n | commercial bank | org
투자 은행 | n | investment bank | org
금융 기관 | n | financial institution | org
증권 거래소 | n | stock exchange | org | prep=on
신용 평가사 | n | credit rating agency | org
자산 운용사 | n | asset manager | org
다국적 기업 | n | multinational company | org
국영 기업 | n | state-owned company | org
민간 기업 | n | private company | org
상장 기업 | n | listed company | org
벤처 기업 | n | startup | org
신생 기업 | n | startup | org
모회사 | n | parent company | org
경쟁 업체 | n | competitor | org
협력 업체 | n | supplier | org
하청 업체 | n | subcontractor | org
공급 업체 | n | supplier | org
소매업체 | n | retailer | org
제약 회사 | n | pharmaceutical company | org
페이퍼 컴퍼니 | n | shell company | org
카르텔 | n | cartel | org
상공 회의소 | n | chamber of commerce | org
인사팀 | n | human resources team | org
비영리 단체 | n | nonprofit organization | org
자선 단체 | n | charity | org
최고 경영자 | n | CEO | title
최고 재무 책임자 | n | chief financial officer | title
최고 기술 책임자 | n | chief technology officer | title
최고 운영 책임자 | n | chief operating officer | title
대표 이사 | n | CEO | title
사외 이사 | n | outside director | title
공동 창업자 | n | co-founder | person
공동 설립자 | n | co-founder | person
최대 주주 | n | largest shareholder | person
개인 투자자 | n | retail investor | person
기관 투자자 | n | institutional investor | person
이해 관계자 | n | stakeholder | person
소상공인 | n | small business owners | person | pl
프리랜서 | n | freelancer | person
신입 사원 | n | new employee | person
이주 노동자 | n | migrant worker | person
공인 회계사 | n | certified public accountant | person
부동산 중개인 | n | real estate agent | person
공인 중개사 | n | real estate agent | person
영업 사원 | n | salesperson | person
억만장자 | n | billionaire | person
직장 동료 | n | coworker | person
직장 상사 | n | boss | person
고소득층 | n | high earners | person | pl
현금 인출기 | n | ATM | artifact
현금 자동 입출금기 | n | ATM | artifact
위조품 | n | counterfeit | artifact
짝퉁 | n | knockoff | artifact
조립 라인 | n | assembly line | artifact
생산 라인 | n | production line | artifact
산업 단지 | n | industrial complex | place
물류 센터 | n | distribution center | place
조세 피난처 | n | tax haven | place
교역국 | n | trading partner | place
대형 마트 | n | supermarket | place
전통 시장 | n | traditional market | place
회계 연도 | n | fiscal year | time
영업일 | n | business day | time
유예 기간 | n | grace period | time
수습 기간 | n | probation period | time
보증 기간 | n | warranty period | time
마감일 | n | deadline | time
비수기 | n | off-season | time
고정 금리 | n | fixed interest rate | money
변동 금리 | n | variable interest rate | money
대출 금리 | n | lending rate | money
예금 금리 | n | deposit rate | money
국채 금리 | n | government bond yield | money
실질 임금 | n | real wages | money | pl
근로 소득 | n | earned income | money | mass
가계 소득 | n | household income | money | mass
연 소득 | n | annual income | money | mass
평균 소득 | n | average income | money | mass
가계 대출 | n | household loans | money | pl
전세 보증금 | n | lease deposit | money
공적 자금 | n | public funds | money | pl
운전 자본 | n | working capital | money | mass
자기 자본 | n | equity | money | mass
고정 자산 | n | fixed assets | money | pl
무형 자산 | n | intangible assets | money | pl
영업 손실 | n | operating loss | money
순손실 | n | net loss | money
정부 지출 | n | government spending | money | mass
소비 지출 | n | consumer spending | money | mass
세금 환급 | n | tax refund | money
세금 감면 | n | tax break | money
보복 관세 | n | retaliatory tariff | money
반덤핑 관세 | n | anti-dumping duty | money
상장 지수 펀드 | n | exchange-traded fund | money
전환 사채 | n | convertible bond | money
선물 계약 | n | futures contract | money
초과 근무 수당 | n | overtime pay | money | mass
아동 수당 | n | child benefit | money
기초 연금 | n | basic pension | money
법정 화폐 | n | legal tender | money | mass
신용 한도 | n | credit limit | money
노후 자금 | n | retirement savings | money | pl
자사주 매입 | n | share buyback | act
유상 증자 | n | rights offering | act
주식 분할 | n | stock split | act
적대적 인수 | n | hostile takeover | act
차익 실현 | n | profit-taking | act | mass
분산 투자 | n | diversification | act | mass
파산 신청 | n | bankruptcy filing | act
파산 신청하다 | v | file for bankruptcy | act
파산 보호 | n | bankruptcy protection | act | mass
비용 절감 | n | cost cutting | act | mass
예산 삭감 | n | budget cuts | act | pl
인력 감축 | n | job cuts | act | pl
임금 삭감 | n | pay cut | act
임금 동결 | n | wage freeze | act
임금 체불 | n | unpaid wages | act | pl
연봉 협상 | n | salary negotiation | act
인사 평가 | n | performance review | act
채용 공고 | n | job posting | act
구인 광고 | n | job ad | act
취업 박람회 | n | job fair | act
취업 면접 | n | job interview | act
수출 규제 | n | export restrictions | act | pl
수출 통제 | n | export controls | act | pl
자산 동결 | n | asset freeze | act
기술 이전 | n | technology transfer | act | mass
특허 출원 | n | patent application | act
할인 행사 | n | sale | act
간편 결제 | n | mobile payment | act | mass
세금 신고 | n | tax return | act
실적 발표 | n | earnings announcement | act
고객 만족 | n | customer satisfaction | act | mass
사회적 책임 | n | social responsibility | act | mass
노사 관계 | n | labor relations | act | pl
고용 안정 | n | job security | act | mass
경기 순환 | n | business cycle | act
주 5일제 | n | five-day workweek | act
반차 | n | half day off | act
매몰 비용 | n | sunk cost | abstract
비교 우위 | n | comparative advantage | abstract | mass
한계 효용 | n | marginal utility | abstract | mass
외부 효과 | n | externality | abstract
초인플레이션 | n | hyperinflation | abstract | mass
구매력 평가 | n | purchasing power parity | abstract | mass
지니 계수 | n | Gini coefficient | abstract | the
유령 회사 | n | shell company | abstract
소액 금융 | n | microfinance | abstract | mass
환금 작물 | n | cash crop | plant
자급 농업 | n | subsistence farming | abstract | mass
단일 재배 | n | monoculture | abstract | mass
플랜테이션 | n | plantation | abstract
관세 동맹 | n | customs union | abstract
단일 시장 | n | single market | abstract
단일 화폐 | n | single currency | abstract
긴축 조치 | n | austerity measures | abstract | pl
채무 탕감 | n | debt relief | abstract | mass
수익원 | n | source of revenue | abstract
노천 광산 | n | open-pit mine | abstract
수압 파쇄 | n | fracking | abstract | mass
석유 굴착 장치 | n | oil rig | abstract
해수 담수화 | n | desalination | abstract | mass
열 펌프 | n | heat pump | abstract
풍력 발전 단지 | n | wind farm | abstract
태양 집열판 | n | solar panel | abstract
과잉 관광 | n | overtourism | abstract | mass
이해 당사자 | n | stakeholder | abstract
시공 업체 | n | contractor | abstract
관광 업체 | n | tour operator | abstract
제품 라인 | n | product line | abstract
근로 환경 | n | working conditions | abstract | pl
요구 사항 | n | requirement | abstract
요구 조건 | n | requirement | abstract
불만 사항 | n | complaint | abstract
제한 사항 | n | restriction | abstract
변경 사항 | n | change | abstract
구성 요소 | n | component | abstract
비교 대상 | n | comparison | abstract
작동 방식 | n | mechanism | abstract
생활 공간 | n | living space | abstract | mass
대기 기간 | n | waiting period | abstract
이동 시간 | n | travel time | abstract | mass
임대 계약 | n | lease | abstract
매매 계약 | n | sales contract | abstract
법률 회사 | n | law firm | abstract
전력 회사 | n | power company | abstract
성공 사례 | n | success story | abstract
사고 능력 | n | thinking skills | abstract | pl
언어 능력 | n | language skills | abstract | pl
근본 원인 | n | root cause | abstract
신체 부위 | n | body part | abstract
국토 면적 | n | land area | abstract
국경 지대 | n | border area | abstract
열대 지방 | n | tropics | abstract | the pl
유명 인사 | n | celebrity | abstract
자치 정부 | n | autonomous government | abstract
입법 기관 | n | legislature | abstract
의회 도서관 | n | Library of Congress | abstract | the
성 기능 | n | sexual function | abstract | mass
경영 공시 | n | corporate disclosure | abstract
러닝 타임 | n | running time | abstract | mass
런닝 타임 | n | running time | abstract | mass
연결 고리 | n | link | abstract
도보 여행자 | n | hiker | abstract
음주 운전자 | n | drunk driver | abstract
미술 용품 | n | art supplies | abstract | pl
개인 용품 | n | personal items | abstract | pl
막대 사탕 | n | lollipop | abstract
자명종 시계 | n | alarm clock | abstract
수채 물감 | n | watercolor | abstract | mass
중간 지점 | n | midpoint | abstract
정기 국회 | n | regular parliamentary session | abstract
배경음 | n | background sound | abstract | mass
금융주 | n | financial stock | money
은행주 | n | bank stock | money
에너지주 | n | energy stock | money
구제 금융안 | n | bailout plan | money
경기 부양안 | n | stimulus package | money
서부 텍사스산 중질유 | n | West Texas Intermediate crude | substance | mass
서부 텍사스산 원유 | n | West Texas Intermediate crude | substance | mass
서부 텍사스 중질유 | n | West Texas Intermediate crude | substance | mass
북해산 브렌트유 | n | Brent crude | substance | mass
경질유 | n | light crude | substance | mass
요구불예금 | n | demand deposit | money
저축성예금 | n | savings deposit | money
역전세난 | n | reverse jeonse crunch | problem
전세자금대출 | n | jeonse loan | money
리볼빙 | n | revolving credit | money | mass
선물환 | n | forward exchange | money | mass
정크본드 | n | junk bond | money
차환 | n | refinancing | act | mass
급등주 | n | soaring stock | money
약보합 | a | slightly lower | quality
강보합 | a | slightly higher | quality
업황 | n | business conditions | state | pl
컨센서스 | n | consensus | idea
어닝쇼크 | n | earnings shock | event
어닝서프라이즈 | n | earnings surprise | event
시공사 | n | builder | org
총판 | n | sole distributor | org
리셀러 | n | reseller | org
캐피탈사 | n | consumer finance company | org
콘소시움 | n | consortium | org
실소유주 | n | real owner | person
점장 | n | store manager | title
커머스 | n | commerce | field | mass
소셜커머스 | n | social commerce | field | mass
모빌리티 | n | mobility | field | mass
크라우드소싱 | n | crowdsourcing | act | mass
콘퍼런스 | n | conference | meeting
세션 | n | session | meeting
필지 | n | lot | land
개보수 | n | renovation | act
확약서 | n | written commitment | text
고육책 | n | desperate measure | plan
자충수 | n | self-defeating move | act
피처폰 | n | feature phone | device
안드로이드폰 | n | Android phone | device
캠코더 | n | camcorder | device
유비쿼터스 | a | ubiquitous | quality
임베디드 | a | embedded | quality
입출력 | n | input and output | act | mass
헤드업디스플레이 | n | head-up display | device
후륜 | n | rear wheel | artifact
콘덴서 | n | condenser | device
시판가 | n | retail price | quantity
중후반 | n | middle to late part | time
2인자 | n | second-in-command | person
밸류에이션 | n | valuation | quantity
펀더멘털 | n | fundamentals | state | pl
디바이스 | n | device | device
디도스 | n | DDoS | crime | mass
선결제 | n | prepayment | money
자기 부담금 | n | out-of-pocket cost | money
본인 부담금 | n | copayment | money
장바구니 물가 | n | grocery prices | money | pl
상병 수당 | n | sickness benefit | money
수출 바우처 | n | export voucher | money
지원 단가 | n | subsidy rate | money
생계 지원금 | n | living allowance | money
긴급 고용 안정 지원금 | n | emergency employment stability subsidy | money
구직 촉진 수당 | n | job-seeking allowance | money
양육 수당 | n | childcare allowance | money
자녀 장려금 | n | child tax credit | money
새희망 자금 | n | New Hope Fund | money | the
버팀목 자금 | n | relief fund | money
경영 안정 자금 | n | business stabilization funds | money | pl
운전 자금 | n | working capital | money | mass
시설 자금 | n | facility funds | money | pl
창업 자금 | n | startup funding | money | mass
특례 보증 | n | special guarantee | money
이차 보전 | n | interest subsidy | money
만기 연장 | n | maturity extension | money
상환 유예 | n | repayment deferral | money
국비 지원 | n | state funding | money | mass
민간 자본 | n | private capital | money | mass
모태 펀드 | n | fund of funds | money
벤처 투자 | n | venture investment | money | mass
훈련비 | n | training costs | money | pl
돌봄 비용 | n | care costs | money | pl
치료비 지원 | n | help with medical costs | money | mass
숙박 쿠폰 | n | lodging coupon | money
캐시백 | n | cashback | money | mass
배달료 | n | delivery fee | money
중개 수수료 | n | brokerage fee | money
카드 수수료 | n | card fee | money
보유세 | n | property holding tax | money
과세 표준 | n | tax base | money
간이 과세자 | n | simplified taxpayer | money
세 부담 | n | tax burden | money
재정 여력 | n | fiscal room | money | mass
국가 채무 비율 | n | national debt ratio | money
본예산 | n | main budget | money
목적 예비비 | n | earmarked reserve fund | money
집행률 | n | execution rate | money
보증료 | n | guarantee fee | money
가산세 | n | penalty tax | money
환급금 | n | refund | money
소부장 | n | materials, parts and equipment | field | pl
비대면 산업 | n | contactless industry | field
비대면 경제 | n | contactless economy | field | the
저탄소 경제 | n | low-carbon economy | field
사회적 경제 | n | social economy | field | the
선도형 경제 | n | pace-setting economy | field
추격형 경제 | n | catch-up economy | field
데이터 경제 | n | data economy | field | the
플랫폼 경제 | n | platform economy | field | the
구독 경제 | n | subscription economy | field | the
뿌리 산업 | n | foundational manufacturing industry | field
주력 산업 | n | key industry | field
녹색 산업 | n | green industry | field
미래차 | n | future car | field
바이오 헬스 | n | biohealth | field | mass
시스템 반도체 | n | system semiconductor | field
새벽 배송 | n | early-morning delivery | field | mass
라이브 커머스 | n | live commerce | field | mass
서비스직 | n | service job | field
판로 개척 | n | market development | field | mass
판로 지원 | n | marketing support | field | mass
해외 판로 | n | overseas markets | field | pl
기술 탈취 | n | technology theft | field | mass
스케일업 | n | scale-up | field
리쇼어링 | n | reshoring | field | mass
유턴 기업 | n | reshoring company | field
재창업 | n | business restart | field
초기 창업 기업 | n | early-stage startup | field
수요 기업 | n | client company | field
공급 기업 | n | supplier | field
영세 사업자 | n | small business owner | field
글로벌 공급망 | n | global supply chain | field
가치 사슬 | n | value chain | field
상생 협약 | n | cooperation agreement | field
노사 상생 | n | labor-management cooperation | field | mass
수출 상담회 | n | export consultation fair | field
화상 상담 | n | video consultation | field
기업 애로 | n | business difficulties | field | pl
애로 사항 | n | difficulties | field | pl
