extend: ../samples/enc/annapolis.yaml
style: ../styles/own-enc.yaml
