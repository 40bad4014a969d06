# Health and medicine. Model-written.
코로나19 | n | COVID-19 | disease | mass
신종 플루 | n | swine flu | disease | mass
조류 독감 | n | bird flu | disease | mass
조류 인플루엔자 | n | avian influenza | disease | mass
돼지 독감 | n | swine flu | disease | mass
사스 | n | SARS | disease | mass
중증 급성 호흡기 증후군 | n | severe acute respiratory syndrome | disease | mass
후천성 면역 결핍증 | n | AIDS | disease | mass
원숭이 두창 | n | monkeypox | disease | mass
뎅기열 | n | dengue fever | disease | mass
황열병 | n | yellow fever | disease | mass
장티푸스 | n | typhoid | disease | mass
발진티푸스 | n | typhus | disease | mass
탄저병 | n | anthrax | disease | mass
광견병 | n | rabies | disease | mass
파상풍 | n | tetanus | disease | mass
디프테리아 | n | diphtheria | disease | mass
백일해 | n | whooping cough | disease | mass
유행성 이하선염 | n | mumps | disease | mass
풍진 | n | rubella | disease | mass
대상 포진 | n | shingles | disease | mass
한센병 | n | leprosy | disease | mass
임질 | n | gonorrhea | disease | mass
헤르페스 | n | herpes | disease | mass
광우병 | n | mad cow disease | disease | mass
아프리카 돼지 열병 | n | African swine fever | disease | mass
라임병 | n | Lyme disease | disease | mass
뇌수막염 | n | meningitis | disease | mass
수막염 | n | meningitis | disease | mass
뇌염 | n | encephalitis | disease | mass
편도선염 | n | tonsillitis | disease | mass
축농증 | n | sinusitis | disease | mass
결막염 | n | conjunctivitis | disease | mass
장염 | n | enteritis | disease | mass
맹장염 | n | appendicitis | disease | mass
췌장염 | n | pancreatitis | disease | mass
방광염 | n | cystitis | disease | mass
피부염 | n | dermatitis | disease | mass
류마티스 관절염 | n | rheumatoid arthritis | disease | mass
제2형 당뇨병 | n | type 2 diabetes | disease | mass
저혈당 | n | low blood sugar | disease | mass
심장 질환 | n | heart disease | disease | mass
심혈관 질환 | n | cardiovascular disease | disease | mass
신부전 | n | kidney failure | disease | mass
심정지 | n | cardiac arrest | disease | mass
부정맥 | n | arrhythmia | disease | mass
동맥 경화 | n | arteriosclerosis | disease | mass
간경화 | n | cirrhosis | disease | mass
간경변 | n | cirrhosis | disease | mass
지방간 | n | fatty liver | disease | mass
전립선암 | n | prostate cancer | disease | mass
췌장암 | n | pancreatic cancer | disease | mass
피부암 | n | skin cancer | disease | mass
자궁경부암 | n | cervical cancer | disease | mass
난소암 | n | ovarian cancer | disease | mass
갑상선암 | n | thyroid cancer | disease | mass
식도암 | n | esophageal cancer | disease | mass
혈액암 | n | blood cancer | disease | mass
림프종 | n | lymphoma | disease | mass
흑색종 | n | melanoma | disease | mass
혈우병 | n | hemophilia | disease | mass
알츠하이머 | n | Alzheimer's | disease | mass
알츠하이머병 | n | Alzheimer's disease | disease | mass
파킨슨병 | n | Parkinson's disease | disease | mass
루게릭병 | n | ALS | disease | mass
다발성 경화증 | n | multiple sclerosis | disease | mass
뇌전증 | n | epilepsy | disease | mass
뇌성 마비 | n | cerebral palsy | disease | mass
다운 증후군 | n | Down syndrome | disease | mass
조현병 | n | schizophrenia | disease | mass
조울증 | n | bipolar disorder | disease | mass
양극성 장애 | n | bipolar disorder | disease | mass
공황 장애 | n | panic disorder | disease | mass
강박 장애 | n | obsessive-compulsive disorder | disease | mass
외상 후 스트레스 장애 | n | post-traumatic stress disorder | disease | mass
주의력 결핍 과잉 행동 장애 | n | attention deficit hyperactivity disorder | disease | mass
산후 우울증 | n | postpartum depression | disease | mass
폭식증 | n | bulimia | disease | mass
수면 무호흡증 | n | sleep apnea | disease | mass
난독증 | n | dyslexia | disease | mass
기억 상실증 | n | amnesia | disease | mass
정신 질환 | n | mental illness | disease | mass
알코올 중독 | n | alcoholism | disease | mass
약물 중독 | n | drug addiction | disease | mass
마약 중독 | n | drug addiction | disease | mass
일산화탄소 중독 | n | carbon monoxide poisoning | disease | mass
탈수증 | n | dehydration | disease | mass
저체온증 | n | hypothermia | disease | mass
열사병 | n | heatstroke | disease | mass
일사병 | n | sunstroke | disease | mass
고산병 | n | altitude sickness | disease | mass
차멀미 | n | carsickness | disease | mass
소화 불량 | n | indigestion | disease | mass
속 쓰림 | n | heartburn | disease | mass
메스꺼움 | n | nausea | disease | mass
가려움증 | n | itching | disease | mass
호흡 곤란 | n | difficulty breathing | disease | mass
흉통 | n | chest pain | disease | mass
생리통 | n | menstrual cramps | disease | mass pl
아토피 | n | eczema | disease | mass
건선 | n | psoriasis | disease | mass
난청 | n | hearing loss | disease | mass
난시 | n | astigmatism | disease | mass
난임 | n | infertility | disease | mass
발기 부전 | n | erectile dysfunction | disease | mass
꽃가루 알레르기 | n | hay fever | disease | mass
과체중 | n | excess weight | disease | mass adj=overweight
괴혈병 | n | scurvy | disease | mass
코로나바이러스 | n | coronavirus | disease | the
신종 코로나바이러스 | n | novel coronavirus | disease | the
감염병 | n | infectious disease | disease
감염증 | n | infection | disease
팬데믹 | n | pandemic | disease
대유행 | n | pandemic | disease
풍토병 | n | endemic disease | disease
흑사병 | n | Black Death | disease | the
성병 | n | sexually transmitted disease | disease
유전병 | n | genetic disorder | disease
희귀병 | n | rare disease | disease
만성 질환 | n | chronic disease | disease
기저 질환 | n | underlying condition | disease
호흡기 질환 | n | respiratory disease | disease
자가 면역 질환 | n | autoimmune disease | disease
심장 마비 | n | heart attack | disease
심근 경색 | n | heart attack | disease
뇌경색 | n | stroke | disease
뇌진탕 | n | concussion | disease
악성 종양 | n | malignant tumor | disease
양성 종양 | n | benign tumor | disease
동맥류 | n | aneurysm | disease
신장 결석 | n | kidney stone | disease
담석 | n | gallstone | disease
허리 디스크 | n | herniated disc | disease
인후통 | n | sore throat | disease
염좌 | n | sprain | disease
찰과상 | n | abrasion | disease
탈구 | n | dislocation | disease
공황 발작 | n | panic attack | disease
불안 장애 | n | anxiety disorder | disease
섭식 장애 | n | eating disorder | disease
인격 장애 | n | personality disorder | disease
발달 장애 | n | developmental disability | disease
지적 장애 | n | intellectual disability | disease
학습 장애 | n | learning disability | disease
시각 장애 | n | visual impairment | disease
청각 장애 | n | hearing impairment | disease
고소 공포증 | n | fear of heights | disease
금단 증상 | n | withdrawal symptoms | disease | pl
알레르기 반응 | n | allergic reaction | disease
집단 감염 | n | cluster of infections | disease
돌파 감염 | n | breakthrough infection | disease
변이 바이러스 | n | variant | disease
항바이러스제 | n | antiviral drug | medicine
항우울제 | n | antidepressant | medicine
항히스타민제 | n | antihistamine | medicine
해열제 | n | fever reducer | medicine
소염제 | n | anti-inflammatory drug | medicine
진정제 | n | sedative | medicine
마취제 | n | anesthetic | medicine
멀미약 | n | motion sickness medicine | medicine | mass
소독제 | n | disinfectant | medicine
손 소독제 | n | hand sanitizer | medicine | mass
손 세정제 | n | hand sanitizer | medicine | mass
해독제 | n | antidote | medicine
보충제 | n | supplement | medicine
건강 기능 식품 | n | dietary supplement | medicine
복제약 | n | generic drug | medicine
처방약 | n | prescription drug | medicine
일반 의약품 | n | over-the-counter drug | medicine
안약 | n | eye drops | medicine | pl
플라시보 | n | placebo | medicine
부스터 샷 | n | booster shot | medicine
자외선 차단제 | n | sunscreen | medicine | mass
선크림 | n | sunscreen | medicine | mass
페니실린 | n | penicillin | medicine | mass
아스피린 | n | aspirin | medicine | mass
모르핀 | n | morphine | medicine | mass
펜타닐 | n | fentanyl | medicine | mass
보톡스 | n | Botox | medicine | mass
포화 지방 | n | saturated fat | substance | mass
트랜스 지방 | n | trans fat | substance | mass
체지방 | n | body fat | substance | mass
식이 섬유 | n | dietary fiber | substance | mass
글루텐 | n | gluten | substance | mass
도파민 | n | dopamine | substance | mass
세로토닌 | n | serotonin | substance | mass
아드레날린 | n | adrenaline | substance | mass
멜라토닌 | n | melatonin | substance | mass
혈장 | n | plasma | substance | mass
발암 물질 | n | carcinogen | substance
항산화제 | n | antioxidant | substance
신경 전달 물질 | n | neurotransmitter | substance
식품 첨가물 | n | food additive | substance
유산균 | n | lactic acid bacteria | substance | pl
노로바이러스 | n | norovirus | substance | mass
면역 체계 | n | immune system | body
면역계 | n | immune system | body
중추 신경계 | n | central nervous system | body
소화 기관 | n | digestive organs | body | pl
신경 세포 | n | nerve cell | body
혈소판 | n | platelet | body
모세 혈관 | n | capillary | body
관상 동맥 | n | coronary artery | body
림프절 | n | lymph node | body
대뇌 피질 | n | cerebral cortex | body
뇌하수체 | n | pituitary gland | body
십자 인대 | n | cruciate ligament | body
아킬레스건 | n | Achilles tendon | body
햄스트링 | n | hamstring | body
쇄골 | n | collarbone | body
사회적 거리 두기 | n | social distancing | act | mass
거리 두기 | n | distancing | act | mass
자가 격리 | n | self-isolation | act | mass
자가 격리하다 | v | self-isolate | act | vi
방역하다 | v | disinfect | act
예방 접종 | n | vaccination | act | mass
예방 접종하다 | v | vaccinate | act
백신 접종 | n | vaccination | act | mass
접촉자 추적 | n | contact tracing | act | mass
심폐 소생술 | n | CPR | act | mass
인공호흡 | n | artificial respiration | act | mass
응급 처치 | n | first aid | act | mass
항암 치료 | n | chemotherapy | act | mass
화학 요법 | n | chemotherapy | act | mass
방사선 치료 | n | radiation therapy | act | mass
물리 치료 | n | physical therapy | act | mass
심리 치료 | n | psychotherapy | act | mass
유전자 치료 | n | gene therapy | act | mass
약물 치료 | n | medication | act | mass
재활 치료 | n | rehabilitation | act | mass
연명 치료 | n | life support | act | mass
신장 투석 | n | dialysis | act | mass
성형 수술 | n | plastic surgery | act | mass
전신 마취 | n | general anesthesia | act | mass
국소 마취 | n | local anesthesia | act | mass
체외 수정 | n | in vitro fertilization | act | mass
인공 수정 | n | artificial insemination | act | mass
모유 수유 | n | breastfeeding | act | mass
모유 수유하다 | v | breastfeed | act
안락사하다 | v | euthanize | act
장기 기증 | n | organ donation | act | mass
원격 진료 | n | telemedicine | act | mass
약물 남용 | n | drug abuse | act | mass
자해 | n | self-harm | act | mass
자해하다 | v | harm oneself | act
유산소 운동 | n | aerobic exercise | act | mass
근력 운동 | n | strength training | act | mass
스트레칭 | n | stretching | act | mass
스트레칭하다 | v | stretch | act
간헐적 단식 | n | intermittent fasting | act | mass
체중 감량 | n | weight loss | act | mass
신체 활동 | n | physical activity | act | mass
살처분 | n | culling | act | mass
의료 과실 | n | medical malpractice | act | mass
손 씻기 | n | handwashing | act | mass
확진 | n | confirmed diagnosis | act | mass
임신 중절 | n | abortion | act | mass
건강 검진 | n | checkup | act
혈액 검사 | n | blood test | act
소변 검사 | n | urine test | act
조직 검사 | n | biopsy | act
초음파 검사 | n | ultrasound | act
대장 내시경 | n | colonoscopy | act
자기 공명 영상 | n | MRI | act
컴퓨터 단층 촬영 | n | CT scan | act
임상 시험 | n | clinical trial | act
임상 실험 | n | clinical trial | act
역학 조사 | n | epidemiological investigation | act
장기 이식 | n | organ transplant | act
과다 복용 | n | overdose | act
과다 복용하다 | v | overdose | act | 을=on
오진 | n | misdiagnosis | act
오진하다 | v | misdiagnose | act
예방 주사 | n | vaccination | act
락다운 | n | lockdown | act
봉쇄령 | n | lockdown | act
식이 요법 | n | diet | act
공중 보건 | n | public health | field | mass
정신 건강 | n | mental health | field | mass
보건 의료 | n | health care | field | mass
의료 서비스 | n | medical care | field | mass
건강 보험 | n | health insurance | field | mass
의료 보험 | n | health insurance | field | mass
대체 의학 | n | alternative medicine | field | mass
정신 의학 | n | psychiatry | field | mass
신경 과학 | n | neuroscience | field | mass
면역학 | n | immunology | field | mass
약리학 | n | pharmacology | field | mass
집단 면역 | n | herd immunity | field | mass
면역력 | n | immunity | field | mass
항생제 내성 | n | antibiotic resistance | field | mass
개인위생 | n | personal hygiene | field | mass
삶의 질 | n | quality of life | field | mass
혈액 순환 | n | blood circulation | field | mass
체질량 지수 | n | body mass index | quantity
기대 수명 | n | life expectancy | quantity | mass
평균 수명 | n | average life span | quantity
사망률 | n | mortality rate | quantity
치사율 | n | fatality rate | quantity
치명률 | n | fatality rate | quantity
생존율 | n | survival rate | quantity
발병률 | n | incidence | quantity
유병률 | n | prevalence | quantity
감염률 | n | infection rate | quantity
접종률 | n | vaccination rate | quantity
영아 사망률 | n | infant mortality rate | quantity
복용량 | n | dose | quantity
잠복기 | n | incubation period | quantity
혈중 알코올 농도 | n | blood alcohol level | quantity
사망 원인 | n | cause of death | quantity
위험 요인 | n | risk factor | quantity
보균자 | n | carrier | person
밀접 접촉자 | n | close contact | person
의료 종사자 | n | health care worker | person
외과 의사 | n | surgeon | person
내과 의사 | n | internist | person
치과 의사 | n | dentist | person
정신과 의사 | n | psychiatrist | person
소아과 의사 | n | pediatrician | person
피부과 의사 | n | dermatologist | person
안과 의사 | n | eye doctor | person
산부인과 의사 | n | obstetrician | person
구급대원 | n | paramedic | person
응급 구조사 | n | paramedic | person
물리 치료사 | n | physical therapist | person
조산사 | n | midwife | person
간병인 | n | caregiver | person
요양 보호사 | n | care worker | person
입원 환자 | n | inpatient | person
외래 환자 | n | outpatient | person
중환자 | n | critically ill patient | person
비흡연자 | n | nonsmoker | person
시각 장애인 | n | blind person | person | adj=blind
청각 장애인 | n | deaf person | person | adj=deaf
알코올 중독자 | n | alcoholic | person
비건 | n | vegan | person
대학 병원 | n | university hospital | building
정신 병원 | n | psychiatric hospital | building
동물 병원 | n | animal hospital | building
요양 병원 | n | nursing hospital | building
의료 기관 | n | medical institution | building
선별 진료소 | n | screening center | building
산후조리원 | n | postpartum care center | building
제세동기 | n | defibrillator | device
심박 조율기 | n | pacemaker | device
보청기 | n | hearing aid | device
의료 기기 | n | medical device | device
진단 키트 | n | test kit | device
구급상자 | n | first aid kit | device
콘택트렌즈 | n | contact lens | device
임플란트 | n | implant | device
전자 담배 | n | e-cigarette | device
방호복 | n | protective suit | device
무증상 | a | asymptomatic | quality
비대면 | a | remote | quality
바이러스성 | a | viral | quality
세균성 | a | bacterial | quality
심혈관 | a | cardiovascular | quality
저지방 | a | low-fat | quality
무설탕 | a | sugar-free | quality
고위험 | a | high-risk | quality
심장 판막증 | n | heart valve disease | disease | mass
만성 폐쇄성 폐 질환 | n | chronic obstructive pulmonary disease | disease | mass
과민성 대장 증후군 | n | irritable bowel syndrome | disease | mass
역류성 식도염 | n | acid reflux | disease | mass
갑상선 기능 저하증 | n | hypothyroidism | disease | mass
갑상선 기능 항진증 | n | hyperthyroidism | disease | mass
손목 터널 증후군 | n | carpal tunnel syndrome | disease | mass
만성 피로 | n | chronic fatigue | disease | mass
만성 통증 | n | chronic pain | disease | mass
대사 증후군 | n | metabolic syndrome | disease | mass
유당 불내증 | n | lactose intolerance | disease | mass
황반 변성 | n | macular degeneration | disease | mass
안구 건조증 | n | dry eye | disease | mass
잇몸 질환 | n | gum disease | disease | mass
치주 질환 | n | gum disease | disease | mass
간 질환 | n | liver disease | disease | mass
신장 질환 | n | kidney disease | disease | mass
폐 질환 | n | lung disease | disease | mass
다발성 장기 부전 | n | multiple organ failure | disease | mass
식욕 부진 | n | loss of appetite | disease | mass
체중 증가 | n | weight gain | disease | mass
코 막힘 | n | nasal congestion | disease | mass
기억 상실 | n | memory loss | disease | mass
뇌 손상 | n | brain damage | disease | mass
과다 출혈 | n | excessive bleeding | disease | mass
내출혈 | n | internal bleeding | disease | mass
온열 질환 | n | heat illness | disease | mass
소아 비만 | n | childhood obesity | disease | mass
수족구병 | n | hand, foot and mouth disease | disease | mass
지카 바이러스 | n | Zika virus | disease | mass the
인간 면역 결핍 바이러스 | n | HIV | disease | mass
자폐 스펙트럼 장애 | n | autism spectrum disorder | disease | mass
폐소 공포증 | n | claustrophobia | disease | mass
대인 기피증 | n | social phobia | disease | mass
급성 방사선 증후군 | n | acute radiation syndrome | disease | mass
지역 사회 감염 | n | community transmission | disease | mass
약물 내성 | n | drug resistance | disease | mass
요로 감염 | n | urinary tract infection | disease
수면 장애 | n | sleep disorder | disease
인지 장애 | n | cognitive impairment | disease
언어 장애 | n | speech disorder | disease
선천적 기형 | n | birth defect | disease
이상 반응 | n | adverse reaction | disease
면역 반응 | n | immune response | disease
거부 반응 | n | rejection | disease | mass
목감기 | n | sore throat | disease
코감기 | n | head cold | disease
스페인 독감 | n | Spanish flu | disease | the
인지 행동 치료 | n | cognitive behavioral therapy | act | mass
언어 치료 | n | speech therapy | act | mass
완화 치료 | n | palliative care | act | mass
신경 치료 | n | root canal | act
치아 교정 | n | orthodontics | act | mass
골수 이식 | n | bone marrow transplant | act
조기 발견 | n | early detection | act | mass
임신 테스트 | n | pregnancy test | act
신속 항원 검사 | n | rapid antigen test | act
시력 검사 | n | eye exam | act
진료 예약 | n | doctor's appointment | act
독감 예방 주사 | n | flu shot | act
정맥 주사 | n | intravenous injection | act
자살 시도 | n | suicide attempt | act
균형 잡힌 식단 | n | balanced diet | act
진료 기록 | n | medical records | act | pl
의료 기록 | n | medical records | act | pl
건강 상태 | n | health | act | mass
생체 시계 | n | body clock | act
생리 주기 | n | menstrual cycle | act
치쿤구니야 | n | chikungunya | disease | mass
수면병 | n | sleeping sickness | disease | mass
주혈흡충증 | n | schistosomiasis | disease | mass
성홍열 | n | scarlet fever | disease | mass
구루병 | n | rickets | disease | mass
보툴리누스 중독 | n | botulism | disease | mass
선페스트 | n | bubonic plague | disease | mass
낭포성 섬유증 | n | cystic fibrosis | disease | mass
겸상 적혈구 빈혈 | n | sickle cell anemia | disease | mass
근이영양증 | n | muscular dystrophy | disease | mass
헌팅턴병 | n | Huntington's disease | disease | mass
크론병 | n | Crohn's disease | disease | mass
셀리악병 | n | celiac disease | disease | mass
루푸스 | n | lupus | disease | mass
백색증 | n | albinism | disease | mass
섬유 근육통 | n | fibromyalgia | disease | mass
폐기종 | n | emphysema | disease | mass
폐부종 | n | pulmonary edema | disease | mass
자궁 내막증 | n | endometriosis | disease | mass
기면증 | n | narcolepsy | disease | mass
몽유병 | n | sleepwalking | disease | mass
수면 마비 | n | sleep paralysis | disease | mass
광장 공포증 | n | agoraphobia | disease | mass
감압병 | n | decompression sickness | disease | mass
설맹 | n | snow blindness | disease | mass
일광 화상 | n | sunburn | disease | mass
여행자 설사 | n | traveler's diarrhea | disease | mass
아나필락시스 | n | anaphylaxis | disease | mass
괴저 | n | gangrene | disease | mass
주의력 결핍 | n | attention deficit | disease | mass
과잉 행동 | n | hyperactivity | disease | mass
색전증 | n | embolism | disease
인수 공통 감염병 | n | zoonotic disease | disease
선천적 결함 | n | birth defect | disease
벌레 물림 | n | insect bite | disease
항응고제 | n | anticoagulant | medicine
항레트로바이러스제 | n | antiretroviral drug | medicine
면역 억제제 | n | immunosuppressant | medicine
이뇨제 | n | diuretic | medicine
오피오이드 | n | opioid | medicine
이부프로펜 | n | ibuprofen | medicine | mass
파라세타몰 | n | paracetamol | medicine | mass
퀴닌 | n | quinine | medicine | mass
스타틴 | n | statin | medicine
암페타민 | n | amphetamine | medicine
케타민 | n | ketamine | medicine | mass
항독소 | n | antitoxin | medicine
프로바이오틱스 | n | probiotics | medicine | pl
플라세보 | n | placebo | medicine
동종 요법 | n | homeopathy | medicine | mass
아유르베다 | n | Ayurveda | medicine | mass
아로마테라피 | n | aromatherapy | medicine | mass
카이로프랙틱 | n | chiropractic | medicine | mass
일주기 리듬 | n | circadian rhythm | abstract
인지 부조화 | n | cognitive dissonance | abstract | mass
확증 편향 | n | confirmation bias | abstract | mass
작업 기억 | n | working memory | abstract | mass
신경 가소성 | n | neuroplasticity | abstract | mass
또래 압력 | n | peer pressure | abstract | mass
운동 기능 | n | motor skills | abstract | pl
이중 맹검 | n | double-blind trial | abstract
장내 미생물 | n | gut microbes | abstract | pl
응급 처치 키트 | n | first aid kit | abstract
지혈대 | n | tourniquet | abstract
카테터 | n | catheter | abstract
자가격리자 | n | person in self-quarantine | person
코호트 격리 | n | cohort isolation | act | mass
격리해제 | n | release from quarantine | act | mass
생활치료센터 | n | residential treatment center | building
음압병상 | n | negative-pressure bed | artifact
음압병실 | n | negative-pressure room | building
역학조사관 | n | epidemiological investigator | person
진단검사 | n | diagnostic test | act
전수검사 | n | testing of everyone | act | mass
신규 확진자 | n | new case | person
유증상자 | n | person with symptoms | person
위중증 | a | critically ill | quality
완치자 | n | recovered patient | person
지역감염 | n | community transmission | disease | mass
슈퍼전파자 | n | superspreader | person
재확산 | n | resurgence | change
고위험시설 | n | high-risk facility | building
고위험군 | n | high-risk group | group
비말 | n | droplet | substance
발열체크 | n | temperature check | act
출입명부 | n | entry log | text
전자출입명부 | n | electronic entry log | text
중동호흡기증후군 | n | Middle East respiratory syndrome | disease | mass
고병원성 | a | highly pathogenic | quality
분노조절장애 | n | anger disorder | disease
턱관절 | n | jaw joint | body
골밀도 | n | bone density | quantity | mass
핵의학 | n | nuclear medicine | field | mass
법과학 | n | forensic science | field | mass
영양학 | n | nutrition | field | mass
코티솔 | n | cortisol | substance | mass
졸피뎀 | n | zolpidem | medicine | mass
즉효약 | n | quick remedy | medicine
바이오시밀러 | n | biosimilar | medicine
가습기 살균제 | n | humidifier disinfectant | substance
권역외상센터 | n | regional trauma center | building
원격의료 | n | telemedicine | field | mass
흡연실 | n | smoking room | building
살균 소독 | n | disinfection | act | mass
방역 소독 | n | disinfection | act | mass
방역 체계 | n | disease control system | act
방역망 | n | disease control net | act
방역 물품 | n | disease control supplies | act | pl
발열 검사 | n | temperature check | act
출입자 명부 | n | entry log | act
선제 검사 | n | preemptive testing | act | mass
임시 선별 검사소 | n | temporary testing center | act
임시 생활 시설 | n | temporary quarantine facility | act
시설 격리 | n | facility quarantine | act | mass
능동 감시 | n | active monitoring | act | mass
지역 발생 | n | local cases | act | pl
조용한 전파 | n | silent transmission | act | mass
깜깜이 감염 | n | untraceable infection | act
n차 감염 | n | chain infection | act
확산세 | n | spread | act | the
감염 고리 | n | chain of infection | act
감염 재생산 지수 | n | reproduction number | act | the
위중증 환자 | n | critically ill patient | act
무증상 감염자 | n | asymptomatic carrier | act
감염 취약 시설 | n | facility vulnerable to infection | act
전담 병원 | n | dedicated hospital | act
마스크 5부제 | n | five-day mask rationing system | act | the
덴탈 마스크 | n | surgical mask | act
보건용 마스크 | n | medical mask | act
비말 차단 마스크 | n | droplet-blocking mask | act
혈장 치료제 | n | plasma therapy | act
항체 치료제 | n | antibody treatment | act
비대면 진료 | n | telemedicine | act | mass
심리 방역 | n | mental health support | act | mass
코로나 블루 | n | coronavirus blues | act | pl the
사적 모임 | n | private gathering | act
대면 예배 | n | in-person worship | act | mass
특별 입국 절차 | n | special entry procedure | act
이동 자제 | n | refraining from travel | act | mass
외출 자제 | n | staying home | act | mass
