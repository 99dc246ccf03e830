# The App on PostgreSQL. Set the variables below in the environment, then run `docker compose up --detach`.
services:
  assay:
    build: .
    restart: unless-stopped
    ports:
      # For a proxy on this machine that ends TLS.
      - 127.0.0.1:3000:3000
    environment:
      APP_ID: ${APP_ID:?Set it to the App ID}
      PRIVATE_KEY: ${PRIVATE_KEY:?Set it to the text of the private key}
      WEBHOOK_SECRET: ${WEBHOOK_SECRET:?Set it to the webhook secret}
      GITHUB_API_URL:
      ANTHROPIC_API_KEY:
      DATABASE_URL: postgres://assay@database/assay
      PGPASSWORD: ${POSTGRES_PASSWORD:?Choose a password for the database}
    volumes:
      - git-cache:/data
    depends_on:
      database:
        condition: service_healthy

  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: assay
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Choose a password for the database}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username assay
      interval: 2s
      retries: 30

volumes:
  git-cache:
  database:
