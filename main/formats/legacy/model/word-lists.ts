/* Words that tell a column of names from a column of towns. They tip a balance; no reading depends on them. */

const words = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

export const GIVEN_NAMES = words(`
  aaron abdul abdullah abhishek abigail abu adam adel adil aditya adrian adriana agnes agus ahmad ahmed ahsan aisha ajay
  akash akshay alan albert alejandro alessandro alex alexander alexandra alexandre alfred ali alice alicia alina alok
  aman amanda amar amelia amina amir amit amrit amy ana anand anders andre andrea andreas andres andrew andrzej andy
  angel angela anh anil anish anita anjali ankit ankita ann anna anne anthony antonio anup anurag anwar aparna arif
  arjun arnold arthur arun arvind aryan asha ashish ashley ashok ashwin asif asma atul audrey ayesha ayse ayush aziz
  barbara barry beatriz ben benjamin bernard betty bharat bianca bijay bilal bill binod bishal bob bradley brandon
  brenda brian bruce bruno bryan budi burak camila carl carla carlos carmen carol caroline catherine cathy cem chandra
  charles charlie charlotte cheryl chetan chloe chris christian christopher cindy claire claudia connor craig cristina
  cynthia dan daniel daniela danny darren dave david dean debbie deborah deepa deepak deepika denise dennis derek dev
  dewi dhruv diana diane diego dilip dinesh dipak dmitri dmitry dominic donald donna dorothy douglas dylan edgar eduardo
  edward edwin elena elif elizabeth ella ellen emily emma emre enrique eric erik erin ernest esther ethan eugene eva eve
  evelyn fabio fahad faisal farhan fatima felipe felix fernando florence francesco francis francisco frank franz fred
  gabriel ganesh gary gaurav geeta george gerald giovanni gita giuseppe gloria gordon govind grace graham greg gregory
  guilherme gustavo hamza hannah hans hari harish harold harry hasan hassan heather hector helen hemant henry himanshu
  holly howard hugo hussein ian ibrahim igor imran irene irina isaac isabel isabella ismail ivan jack jackie jacob
  jacqueline jake jamal james jamie jan jane janet jasmine jason javier jay jean jeff jeffrey jennifer jenny jeremy
  jerry jesse jessica jill jim jimmy joan joanna joao joe joel johan john johnny jonas jonathan jorge jose joseph josh
  joshua joyce juan judith judy julia juliana julie justin jyoti kamal kapil karan karen karim karl karthik katarzyna
  kate katherine kathy katie kavita ken kenneth kevin khalid kim kiran kishore klaus krishna krzysztof kunal kyle
  lakshmi lars laura lauren lawrence lee leo leonardo liam lily linda linh lisa louis louise lucas lucy luis luiz lukas
  luke madhu mahesh mahmoud manish manoj manuel marc marcelo marcin marco marcos marcus marek margaret maria mariana
  marie marina mario mark marta mary maryam matheus matt matthew max maya mayank megan mehmet melissa mia michael
  michelle miguel mike minh mohamed mohammad mohammed mohan mohit monica muhammad mukesh murat mustafa nabin nadia nancy
  naresh natalia natalie nathan naveen neha nicholas nick nicolas nicole nikhil nina nitin noah norman olga oliver
  olivia omar oscar owen pablo pamela pankaj patricia patrick paul paula pavel pawan pedro peter phil philip philippe
  pierre piotr pooja poonam pradeep pramod pranav prasad prashant praveen preeti priya priyanka putri rachael rachel
  radha rafael raghav rahul raj raja rajan rajendra rajesh raju rakesh ralph ram ramesh rashid ravi raymond rebecca
  rekha ricardo richard rick rishabh rita ritesh riya rob robert roberto rodrigo roger rohan rohit ron ronald rosa rose
  roshan russell ruth ryan saad sabrina sachin sahil sally salman sam samantha sameer samuel sandeep sandip sandra
  sanjay sanjeev santosh sara sarah satish saurabh scott sean sebastian seema sergey sergio shahid sharon shiv shiva
  shivam shreya shruti shubham shyam siddharth silvia simon sita siti sofia sonia sonu sophie stanley stefan stephanie
  stephen steve steven subash sudhir sujan suman sumit sunil sunita suraj suresh susan sushil swati tariq teresa terry
  thiago thomas tiago tim timothy tina todd tom tomas tommy tony tracy tuan tushar tyler umar umesh usman vaibhav
  valerie vanessa varun veronica victor victoria vijay vikas vikram vinay vincent vinicius vishal vivek walter wayne
  william wolfgang yogesh yusuf zainab zoe александр алексей анастасия анатолий андрей анна антон артем борис вадим
  валентина валерий василий вася виктор виталий владимир галина денис дмитрий евгений екатерина елена иван игорь ирина
  константин лариса людмила максим марина мария михаил надежда наталья никита николай олег ольга павел петр петя роман
  саша светлана сергей степан татьяна федор юлия юрий
`);

export const FAMILY_NAMES = words(`
  abbott acharya adams agarwal aggarwal aguilar ahmed ahuja akhtar akter alam ali allen almeida alvarez alves anderson
  andrade ansari armstrong arora arslan aslam atkinson aydin babu baig bailey bajaj baker banerjee bansal barbosa barker
  barnes barrett basnet basu bates bauer becker begum bell bennett bernard berry bhandari bhat bhatia bhattacharya
  bhattarai bianchi biswas black blake booth bradshaw braun brooks brown bryant bui burke burns burton butler butt byrne
  campbell cardoso carr carroll carter carvalho castillo castro celik chakraborty chambers chan chandra chang chapman
  chatterjee chaudhary chaudhry chavan chen cheng choi chopra choudhary chowdhury clark clarke coleman collins colombo
  cook cooper costa cox crawford cruz cunningham dahal dang das davies davis dawson day demir desai deshmukh deshpande
  dhakal dias diaz dixit dixon doe dogan douglas doyle dubey dubois duncan dupont durand edwards elliott ellis esposito
  evans farooq ferguson fernandes ferrari ferreira fischer fisher fitzgerald fletcher flores ford foster fournier fowler
  fox fraser freeman fuller garcia gardner garg gautam ghimire ghosh gibbs gill girard goel goldberg gomes gordon
  goswami goyal graham grant gray green greene griffin griffiths gupta gurung hall hamilton hansen haque harper harris
  hart hartmann harvey hawkins hayes hegde hicks hill hoang hoffmann holland holmes hopkins hossain howard howell huang
  hudson hughes hunt hunter hussain huynh iqbal islam ito jackson jadhav jain james jenkins jha jones jordan joshi
  kapoor kato kaur kaya keller kelly kennedy khadka khan khanna khatri kim king klein knight kobayashi koch koirala
  kovacs krishnan kulkarni kumar kumari lama lambert lange laurent lawrence le lee lefebvre leroy lewis li lima lin liu
  lloyd long lopes luna lynch magar maharjan mahmood malhotra malik mandal marino marshall martin martins mason matthews
  medina mehta mendes mendoza menon meyer miller mills mirza mishra mitchell mittal molina mondal moore morales moreau
  moreno morgan morris mukherjee muller murphy murray myers nagy naidu naik nair nakamura nascimento nayak negi neumann
  neupane newman nguyen nichols nielsen novak nowak nunes oliveira ortiz owens ozturk pal palmer pandey pandit park
  parker patel pathak patil paudel pawar payne pereira perry peters petit pham phillips porter poudel powell pradhan
  prasad price qureshi rahman rai rajput ramirez ramos rana rao rathore rawat reddy reed regmi reid reyes reynolds
  ribeiro rice richards richter riley rivera roberts rocha rodrigues rogers romano romero rose ross rossi roy ruiz
  russell russo ryan sahin sahu saini sanders santana santos sapkota sarkar sato saunders saxena schmidt schneider
  schulz schwarz scott sen shah shaikh sharma shaw sheikh shetty shinde shrestha shukla siddiqui silva singh sinha smith
  snyder soares solanki soni sousa souza spencer srivastava stevens stewart stone subedi sullivan suzuki takahashi
  tamang tanaka taylor teixeira thapa tiwari torres tran tripathi trivedi tucker turner tyagi uddin vargas verma vieira
  vu wagner walker wallace walsh wang ward warren watanabe watts weber wells wheeler white williams wolf wood woods
  wright wu yadav yamamoto yang yildirim yildiz yilmaz young zhang zhao zhou zimmermann
`);

/** Places, parts of addresses, sexes, groups and trades. */
export const OTHER_WORDS = words(`
  aberdeen abuja accra adelaide afghanistan agra ahmedabad ajmer alabama alaska albany albuquerque aligarh allahabad
  america amman amritsar amsterdam anaheim andhra ankara antalya antwerp apartment apt argentina arizona arkansas assam
  athens atlanta auckland aurangabad australia austria ave avenida avenue baghdad baltimore bandung bangalore bangkok
  bangladesh barcelona bareilly barisal basel bazaar bazar beijing beirut belfast belgium belgrade bengal bengaluru
  bergen berlin bern bhaktapur bhopal bhubaneswar bihar bikaner bilbao biratnagar birgunj birmingham block blvd bogor
  bogota bologna bombay bonn bordeaux boston boulevard box boy bradford brasilia bratislava brazil bremen brighton
  brisbane bristol brno bronx brooklyn brussels bucharest budapest buffalo building bursa business cairo calcutta
  calgary calicut california calle cambridge campinas canada canberra cardiff casablanca cebu cell chandigarh chennai
  chicago chile china chittagong chitwan chowk cincinnati circle city classmate classmates cleveland client close cochin
  coimbatore colleague colleagues college cologne colombia colony colorado columbus comilla connecticut copenhagen cork
  corp court coventry coworker curitiba customer cuttack dallas default dehradun delaware delhi denmark denver depok
  detroit developer dhaka dhanbad district doctor doha dortmund dresden drive dubai dublin dundee durban dusseldorf east
  edinburgh edmonton egypt emergency engineer england erode essen ethiopia f faisalabad false family favorite favourite
  female finland flat florida fortaleza france frankfurt friend friends gali gandhinagar gdansk general geneva germany
  ghana ghaziabad girl glasgow gmbh goa gothenburg graz greece gujarat gujranwala gurgaon gurugram guwahati gwalior
  hamburg hannover hanoi haryana havana hawaii helsinki hetauda highway home honolulu hostel house houston howrah hubli
  hungary hyderabad idaho illinois inc india indiana indianapolis indonesia indore iowa ipswich iran iraq ireland
  islamabad istanbul itahari italy izmir jabalpur jaipur jakarta jalan jalandhar jammu jamshedpur japan jeddah jerusalem
  jhansi jharkhand jl jodhpur johannesburg kabul kampala kanpur kansas karachi karnataka kashmir kathmandu kentucky
  kenya kerala khulna kiev kochi kolhapur kolkata koln korea kota kozhikode krakow ktm kyiv kyoto lagos lahore lalitpur
  lane layout leeds leicester leipzig lille lisboa lisbon liverpool llc lodz london louisiana ltd lublin lucknow
  ludhiana lyon m madras madrid madurai mahalle maharashtra maine malaga malang malaysia male man manager manchester
  mangalore manhattan manila marg marseille maryland massachusetts medan meerut melbourne memphis mexico miami michigan
  milan milano milwaukee minneapolis minnesota minsk mississippi missouri mobile mohali montana montreal morocco moscow
  multan mumbai munchen munich mysore mysuru na nagar nagoya nagpur nairobi nantes naples napoli nashik nashville
  nebraska neighbor neighbour nellore nepal netherlands nevada new newcastle nigeria nil no noida none north norway
  norwich nottingham null ny nyc oakland odisha office ohio oklahoma omaha ontario oregon orlando osaka oslo other
  others ottawa oxford pakistan palermo paris patna pennsylvania personal perth peru peshawar philadelphia philippines
  phoenix pittsburgh place platz plaza plymouth pokhara poland pondicherry portland porto portugal poznan pradesh prague
  praha pune punjab quebec quetta quito rajasthan rajkot rajshahi ranchi rawalpindi rd recife relative relatives riga
  riyadh road rohtak roma romania rome rotterdam rua rue russia sacramento saigon salvador santiago school scotland
  seattle sector secunderabad semarang seoul sevilla shanghai sheffield shenzhen shimla sialkot siliguri sindh singapore
  sofia sokak solapur south southampton spain springfield square srilanka srinagar st stockholm str strasse street
  student stuttgart suite supplier surabaya surat swansea sweden switzerland sydney sylhet szczecin taipei tallinn
  tamilnadu tampa teacher tehran telangana tennessee terrace texas thailand thane thrissur tirupati tokyo tole torino
  toronto toulouse town trichy trivandrum true tucson tunis turin turkey uae udaipur ujjain uk ukraine ul ulica unknown
  us usa utah utrecht uttarakhand vadodara valencia vancouver varanasi vellore venice vermont via vienna vietnam
  vijayawada village vilnius visakhapatnam vizag wales warangal warsaw warszawa way weg wellington west wien winnipeg
  wisconsin woman work wroclaw wyoming yes yogyakarta yokohama york zagreb zaragoza zurich волгоград воронеж дом
  екатеринбург жен казань киев краснодар красноярск курск липецк минск москва муж новосибирск одесса омск пермь
  петербург пр проспект ростов рязань самара саратов смоленск тверь томск тюмень ул улица уфа хабаровск харьков
  челябинск ярославль 上海 北京 南京 大阪 天津 女 广州 成都 杭州 東京 武汉 深圳 男 西安 重庆 남 부산 서울 여
`);
