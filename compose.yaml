# Put POSTGRES_PASSWORD, IDM_SECRET_KEY and IDM_ADMIN_PASSWORD in a file .env beside this one.
services:
  idm:
    build: .
    command: [serve, --host, 0.0.0.0, --workers, "2", --policy, erp]
    environment:
      IDM_DATABASE_URL: postgresql://idm@postgres/idm
      PGPASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
      IDM_SECRET_KEY: ${IDM_SECRET_KEY:?set it in .env, to 32 random characters or more}
      IDM_ADMIN_PASSWORD: ${IDM_ADMIN_PASSWORD:?set it in .env}
      IDM_PUBLIC_URL: ${IDM_PUBLIC_URL:-http://localhost:8080}
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - idm:/data
    depends_on:
      postgres:
        condition: service_healthy
    stop_grace_period: 35s
    restart: unless-stopped

  postgres:
    image: postgres:16
    environment:
      POSTGRES_USER: idm
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, idm]
      interval: 2s
      retries: 30
    restart: unless-stopped

volumes:
  idm:
  postgres:
