# Computing and electronics. Model-written.
인공 지능 | n | artificial intelligence | field | mass
기계 학습 | n | machine learning | field | mass
머신 러닝 | n | machine learning | field | mass
딥 러닝 | n | deep learning | field | mass
강화 학습 | n | reinforcement learning | field | mass
자연어 처리 | n | natural language processing | field | mass
기계 번역 | n | machine translation | field | mass
음성 인식 | n | speech recognition | field | mass
얼굴 인식 | n | facial recognition | field | mass
안면 인식 | n | facial recognition | field | mass
컴퓨터 과학 | n | computer science | field | mass
컴퓨터 공학 | n | computer engineering | field | mass
정보 기술 | n | information technology | field | mass
정보 통신 기술 | n | information and communications technology | field | mass
정보 보안 | n | information security | field | mass
사이버 보안 | n | cybersecurity | field | mass
증강 현실 | n | augmented reality | field | mass
클라우드 컴퓨팅 | n | cloud computing | field | mass
양자 컴퓨팅 | n | quantum computing | field | mass
전자 공학 | n | electronics | field | mass
전기 공학 | n | electrical engineering | field | mass
기계 공학 | n | mechanical engineering | field | mass
암호학 | n | cryptography | field | mass
무선 통신 | n | wireless communication | field | mass
첨단 기술 | n | advanced technology | field | mass
최첨단 기술 | n | cutting-edge technology | field | mass
과학 기술 | n | science and technology | field | mass
나노 기술 | n | nanotechnology | field | mass
생체 인식 | n | biometrics | field | mass
자율 주행 | n | autonomous driving | field | mass adj=self-driving
사물 인터넷 | n | Internet of Things | field | mass the
메타버스 | n | metaverse | field | mass the
운영 체제 | n | operating system | software
운영 체계 | n | operating system | software
응용 프로그램 | n | application | software
어플 | n | app | software
웹 브라우저 | n | web browser | software
검색 엔진 | n | search engine | software
인터프리터 | n | interpreter | software
프레임워크 | n | framework | software
플러그인 | n | plug-in | software
확장 프로그램 | n | extension | software
사용자 인터페이스 | n | user interface | software
커널 | n | kernel | software
스크립트 | n | script | software
디렉터리 | n | directory | software
디렉토리 | n | directory | software
첨부 파일 | n | attachment | software
실행 파일 | n | executable file | software
압축 파일 | n | compressed file | software
확장자 | n | file extension | software
바탕 화면 | n | desktop | software | prep=on
배경 화면 | n | wallpaper | software
잠금 화면 | n | lock screen | software | prep=on
홈 화면 | n | home screen | software | prep=on
커서 | n | cursor | software
팝업 | n | pop-up | software
대화 상자 | n | dialog box | software
도구 모음 | n | toolbar | software
작업 표시줄 | n | taskbar | software
단축키 | n | keyboard shortcut | software
바로 가기 | n | shortcut | software
위젯 | n | widget | software
방화벽 | n | firewall | software
백신 프로그램 | n | antivirus program | software
트로이 목마 | n | Trojan horse | software
백도어 | n | backdoor | software
봇넷 | n | botnet | software
챗봇 | n | chatbot | software
인공 신경망 | n | artificial neural network | software
언어 모델 | n | language model | software
워드 프로세서 | n | word processor | software
에뮬레이터 | n | emulator | software
가상 머신 | n | virtual machine | software
배포판 | n | distribution | software
베타 버전 | n | beta version | software
최신 버전 | n | latest version | software | the
클립보드 | n | clipboard | software
글꼴 | n | font | software
폰트 | n | font | software
코덱 | n | codec | software
비디오 게임 | n | video game | software
콘솔 게임 | n | console game | software
롤플레잉 게임 | n | role-playing game | software
확장팩 | n | expansion pack | software
소스 코드 | n | source code | software | mass
오픈 소스 | n | open source | software | mass adj=open-source
자유 소프트웨어 | n | free software | software | mass
악성 코드 | n | malware | software | mass
악성 소프트웨어 | n | malware | software | mass
멀웨어 | n | malware | software | mass
랜섬웨어 | n | ransomware | software | mass
스파이웨어 | n | spyware | software | mass
펌웨어 | n | firmware | software | mass
미들웨어 | n | middleware | software | mass
기계어 | n | machine code | software | mass
메타데이터 | n | metadata | info | mass
개인 정보 | n | personal information | info | mass
위치 정보 | n | location data | info | mass
저장 공간 | n | storage space | info | mass
저장 용량 | n | storage capacity | info | mass
자료 구조 | n | data structure | info
자료형 | n | data type | info
문자열 | n | string | info
매개 변수 | n | parameter | info
연산자 | n | operator | info
식별자 | n | identifier | info
포인터 | n | pointer | info
노드 | n | node | info
버퍼 | n | buffer | info
인스턴스 | n | instance | info
정규 표현식 | n | regular expression | info
기본값 | n | default | info
비밀번호 | n | password | info
패스워드 | n | password | info
사용자 이름 | n | username | info
사용자명 | n | username | info
인증서 | n | certificate | info
인증 번호 | n | verification code | info
공개 키 | n | public key | info
개인 키 | n | private key | info
일련번호 | n | serial number | info
큐알 코드 | n | QR code | info
스크린샷 | n | screenshot | info
데이터 세트 | n | data set | info
데이터셋 | n | data set | info
프로그래밍 언어 | n | programming language | info
사용 설명서 | n | user manual | info
이진수 | n | binary number | info
프롬프트 | n | prompt | info
에러 | n | error | problem
보안 취약점 | n | security vulnerability | problem
오작동 | n | malfunction | problem
오작동하다 | v | malfunction | act | vi
과부하 | n | overload | problem
병목 현상 | n | bottleneck | problem
정보 유출 | n | data leak | problem
개인 정보 유출 | n | data breach | problem
디지털 격차 | n | digital divide | problem | the
휴대 전화 | n | cell phone | device | prep=on
유선 전화 | n | landline | device
노트북 컴퓨터 | n | laptop | device
랩톱 | n | laptop | device
개인용 컴퓨터 | n | personal computer | device
양자 컴퓨터 | n | quantum computer | device
라우터 | n | router | device
공유기 | n | router | device
중앙 처리 장치 | n | central processing unit | device
마이크로프로세서 | n | microprocessor | device
그래픽 카드 | n | graphics card | device
메인보드 | n | motherboard | device
하드 디스크 | n | hard disk | device
하드 드라이브 | n | hard drive | device
외장 하드 | n | external hard drive | device
저장 장치 | n | storage device | device
기억 장치 | n | memory device | device
입력 장치 | n | input device | device
출력 장치 | n | output device | device
주변 기기 | n | peripheral | device
전자 기기 | n | electronic device | device
모바일 기기 | n | mobile device | device
집적 회로 | n | integrated circuit | device
회로 기판 | n | circuit board | device
발광 다이오드 | n | light-emitting diode | device
축전기 | n | capacitor | device
변압기 | n | transformer | device
증폭기 | n | amplifier | device
터치스크린 | n | touchscreen | device
액정 화면 | n | LCD screen | device
웹캠 | n | webcam | device
보조 배터리 | n | portable charger | device
이차 전지 | n | rechargeable battery | device
연료 전지 | n | fuel cell | device
태양 전지 | n | solar cell | device
멀티탭 | n | power strip | device
프로젝터 | n | projector | device
빔 프로젝터 | n | projector | device
스마트워치 | n | smartwatch | device
조이스틱 | n | joystick | device
셋톱박스 | n | set-top box | device
키오스크 | n | kiosk | device
송신기 | n | transmitter | device
내비게이션 | n | navigation system | device
감시 카메라 | n | surveillance camera | device
폐쇄 회로 | n | closed circuit | device
디카 | n | digital camera | device
삼각대 | n | tripod | device
셀카봉 | n | selfie stick | device
유심 | n | SIM card | device
마이크로칩 | n | microchip | device
웨이퍼 | n | wafer | device
해저 케이블 | n | undersea cable | device
전자 제품 | n | electronics | device | pl
블루투스 | n | Bluetooth | abstract | mass
이더넷 | n | Ethernet | abstract | mass
확장성 | n | scalability | abstract | mass
사용성 | n | usability | abstract | mass
사용자 경험 | n | user experience | abstract | mass
비행기 모드 | n | airplane mode | abstract | mass
배터리 수명 | n | battery life | abstract | mass
로밍 | n | roaming | abstract | mass
망 중립성 | n | net neutrality | abstract | mass
기술 지원 | n | technical support | abstract | mass
킬로바이트 | n | kilobyte | unit
메가바이트 | n | megabyte | unit
기가바이트 | n | gigabyte | unit
테라바이트 | n | terabyte | unit
헤르츠 | n | hertz | unit
메가헤르츠 | n | megahertz | unit
기가헤르츠 | n | gigahertz | unit
백업 | n | backup | act
백업하다 | v | back _ up | act
로그아웃 | n | logout | act
로그아웃하다 | v | log out | act | 에서=of
더블 클릭 | n | double click | act
더블 클릭하다 | v | double-click | act
재부팅 | n | reboot | act
재부팅하다 | v | reboot | act
재시작 | n | restart | act
재시작하다 | v | restart | act
재설정 | n | reset | act
재설정하다 | v | reset | act
재설치 | n | reinstallation | act
재설치하다 | v | reinstall | act
리셋하다 | v | reset | act
스캔 | n | scan | act
스캔하다 | v | scan | act
스크롤 | n | scroll | act
스크롤하다 | v | scroll | act
드래그 | n | drag | act
드래그하다 | v | drag | act
캡처 | n | capture | act
캡처하다 | v | capture | act
터치하다 | v | touch | act
시뮬레이션하다 | v | simulate | act
영상 통화 | n | video call | act
화상 통화 | n | video call | act
화상 회의 | n | video conference | act
부재중 전화 | n | missed call | act
국제 전화 | n | international call | act
부팅하다 | v | boot | act
코딩 | n | coding | act | mass
코딩하다 | v | code | act
프로그래밍하다 | v | program | act
디버깅 | n | debugging | act | mass
디버깅하다 | v | debug | act
컴파일 | n | compilation | act | mass
컴파일하다 | v | compile | act
인코딩 | n | encoding | act | mass
인코딩하다 | v | encode | act
디코딩 | n | decoding | act | mass
디코딩하다 | v | decode | act
암호화하다 | v | encrypt | act
복호화 | n | decryption | act | mass
복호화하다 | v | decrypt | act
동기화 | n | synchronization | act | mass
동기화하다 | v | sync | act
초기화 | n | initialization | act | mass
초기화하다 | v | reset | act
최적화하다 | v | optimize | act
가상화 | n | virtualization | act | mass
가상화하다 | v | virtualize | act
시각화 | n | visualization | act | mass
시각화하다 | v | visualize | act
비활성화 | n | deactivation | act | mass
비활성화하다 | v | disable | act
필터링 | n | filtering | act | mass
필터링하다 | v | filter | act
모델링 | n | modeling | act | mass
모델링하다 | v | model | act
로딩 | n | loading | act | mass
로딩하다 | v | load | act
호스팅 | n | hosting | act | mass
호스팅하다 | v | host | act
타이핑하다 | v | type | act
스트리밍하다 | v | stream | act
멀티태스킹 | n | multitasking | act | mass
유지 보수 | n | maintenance | act | mass
유지 보수하다 | v | maintain | act
병렬 처리 | n | parallel processing | act | mass
원격 제어 | n | remote control | act | mass
원격 조종 | n | remote control | act | mass
원격 조종하다 | v | control _ remotely | act
본인 인증 | n | identity verification | act | mass
상용화하다 | v | commercialize | act
객체 지향 | n | object orientation | act | mass adj=object-oriented
디지털 전환 | n | digital transformation | act | mass
피싱 | n | phishing | crime | mass
보이스 피싱 | n | phone scamming | crime | mass
사이버 범죄 | n | cybercrime | crime | mass
불법 복제 | n | piracy | crime | mass
불법 복제하다 | v | pirate | crime
신원 도용 | n | identity theft | crime | mass
명의 도용 | n | identity theft | crime | mass
사이버 공격 | n | cyberattack | crime
디도스 공격 | n | DDoS attack | crime
프로 게이머 | n | professional gamer | person
최종 사용자 | n | end user | person
시스템 관리자 | n | system administrator | person
얼리 어답터 | n | early adopter | person
이동 통신사 | n | mobile carrier | org
개발사 | n | developer | org
빅테크 | n | big tech | org | mass
데이터 센터 | n | data center | building
서비스 센터 | n | service center | building
고객 센터 | n | customer service center | building
콜센터 | n | call center | building
붙여 넣다 | v | paste | act
잘라 내다 | v | cut _ out | act
웨어러블 | a | wearable | quality
생성형 | a | generative | quality
대화형 | a | interactive | quality
내장형 | a | built-in | quality
사용자 친화적 | a | user-friendly | quality
맞춤형 | a | customized | quality
충전식 | a | rechargeable | quality
오류 메시지 | n | error message | software
명령 줄 | n | command line | software
시작 메뉴 | n | Start menu | software | the
제어판 | n | control panel | software
파일 형식 | n | file format | software
파일 이름 | n | file name | software
장치 드라이버 | n | device driver | software
개발 환경 | n | development environment | software
통합 개발 환경 | n | integrated development environment | software
음성 비서 | n | voice assistant | software
맞춤법 검사기 | n | spell checker | software
기본 설정 | n | default settings | software | pl
환경 설정 | n | settings | software | pl
이진 트리 | n | binary tree | software
연결 리스트 | n | linked list | software
해시 함수 | n | hash function | software
전역 변수 | n | global variable | software
지역 변수 | n | local variable | software
반환 값 | n | return value | software
조건문 | n | conditional statement | software
반복문 | n | loop | software
학습 데이터 | n | training data | software | mass
가상 사설망 | n | virtual private network | software
근거리 통신망 | n | local area network | software
위성 항법 시스템 | n | satellite navigation system | software
시험판 | n | trial version | software
체험판 | n | trial version | software
버전 관리 | n | version control | act | mass
예외 처리 | n | exception handling | act | mass
영상 처리 | n | image processing | act | mass
신호 처리 | n | signal processing | act | mass
문자 인식 | n | character recognition | act | mass
지문 인식 | n | fingerprint recognition | act | mass
음성 합성 | n | speech synthesis | act | mass
이중 인증 | n | two-factor authentication | act | mass
무선 충전 | n | wireless charging | act | mass
고속 충전 | n | fast charging | act | mass
자동 완성 | n | autocomplete | act | mass
역공학 | n | reverse engineering | act | mass
하위 호환성 | n | backward compatibility | act | mass
절전 모드 | n | power saving mode | act | mass
접근 권한 | n | access rights | act | mass pl
압축 해제 | n | decompression | act | mass
압축 해제하다 | v | unzip | act
새로 고침 | n | refresh | act | mass
새로 고침하다 | v | refresh | act
실행 취소 | n | undo | act | mass
실행 취소하다 | v | undo | act
전자 정부 | n | e-government | act | mass
전자 폐기물 | n | e-waste | act | mass
전원 버튼 | n | power button | device
전원 공급 장치 | n | power supply | device
전원 코드 | n | power cord | device
자동 응답기 | n | answering machine | device
무선 이어폰 | n | wireless earbuds | device | pl
폴더블폰 | n | foldable phone | device
메모리 반도체 | n | memory chip | device
인쇄 회로 기판 | n | printed circuit board | device
리튬 이온 배터리 | n | lithium-ion battery | device
산업용 로봇 | n | industrial robot | device
인간형 로봇 | n | humanoid robot | device
