services:
  teul:
    build: .
    image: teul
    # To offer a pack, mount it and name it:
    #   volumes: ["./medical:/packs/medical:ro"]
    #   command: ["serve", "--host", "0.0.0.0", "--pack", "/packs/medical"]
    ports:
      - "127.0.0.1:8000:8000"
    environment:
      - TEUL_API_KEY
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    stop_grace_period: 60s
    restart: unless-stopped
