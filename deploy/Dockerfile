# Build from the project's root: docker build -f deploy/Dockerfile -t cisterna .
FROM python:3.11-slim AS build
WORKDIR /source
COPY pyproject.toml constraints.txt README.md ./
COPY src src
COPY services services
COPY workers workers
COPY examples examples
RUN python -m venv /opt/cisterna \
    && /opt/cisterna/bin/pip install --no-cache-dir --constraint constraints.txt '.[ifc]'

FROM python:3.11-slim
RUN useradd --uid 10001 --no-create-home cisterna
COPY --from=build /opt/cisterna /opt/cisterna
ENV PATH=/opt/cisterna/bin:$PATH MPLCONFIGDIR=/tmp
USER 10001
EXPOSE 50051 8780 9464
CMD ["cisterna", "gateway"]
